package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;

/**
 * A chain in the form that the state-space engine runs: mixers, smoother, mixers, integrator,
 * mixers. Its numbers index {@link Model#chain}, and each list is in the order applied. A surrogate
 * is one whose kernels, order or Markov form are not the model's own.
 *
 * @param noiseMixers those before the smoother, which are taken once in each cell
 * @param velocityMixers those between the smoother and an integrator
 * @param integrator an integrator or a stationary kernel. It is missing only from a surrogate,
 *     which then starts anywhere among the fixes
 * @param positionMixers those after the integrator
 */
public record StateSpaceChain(
    List<Integer> noiseMixers,
    Optional<Smoothing> smoothing,
    List<Integer> velocityMixers,
    OptionalInt integrator,
    List<Integer> positionMixers) {
  /** A smoother, and the Markov form that stands for it. */
  public record Smoothing(int kernel, MarkovForm form) {}

  /** Returns whether anything before the integrator changes at the edges of the cells. */
  boolean hasCells(Model model) {
    return !noiseMixers.isEmpty() || velocityMixers.stream().anyMatch(model::variesByCell);
  }

  /** Returns whether nothing couples the animals. */
  boolean isSeparable(Model model) {
    return NoiseMixing.isDiagonal(model, noiseMixers)
        && velocityMixers.isEmpty()
        && positionMixers.isEmpty();
  }

  /** Returns whether the engine takes the animals one by one. */
  public boolean keepsAnimalsApart(Model model) {
    return withoutIdleMixers(model).isSeparable(model);
  }

  /** Leaves out the mixers that an empty network makes the identity. */
  StateSpaceChain withoutIdleMixers(Model model) {
    return new StateSpaceChain(
        active(model, noiseMixers),
        smoothing,
        active(model, velocityMixers),
        integrator,
        active(model, positionMixers));
  }

  private static List<Integer> active(Model model, List<Integer> mixers) {
    return mixers.stream()
        .filter(
            k ->
                !model.network().isEmpty()
                    || !isIdentityWithoutTies(model.chain().get(k), model.animals()))
        .toList();
  }

  private static boolean isIdentityWithoutTies(Component<Kernel> mixer, int animals) {
    if (((Mixer) mixer.plugin()).dependsOnTime()) {
      return false;
    }
    Ties none = Ties.uniform(animals, 0);
    for (int i = 0; i < animals; i++) {
      double[] row = new double[animals];
      ((Mixer) mixer.plugin()).row(i, none, mixer.values(), row);
      row[i] -= 1;
      if (Arrays.stream(row).anyMatch(entry -> entry != 0)) {
        return false;
      }
    }
    return mixer.estimated().isEmpty();
  }
}

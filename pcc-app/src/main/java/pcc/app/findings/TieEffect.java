package pcc.app.findings;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Stationary;
import pcc.api.kernel.Ties;
import pcc.app.results.Sample;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/** What a tie does to two animals in one chain. It is found by trying the kernels, not by name. */
public enum TieEffect {
  NONE("This model has no ties."),
  ATTRACTS("A strong tie draws two animals to the same place."),
  ALIGNS("A strong tie gives two animals the same speed and heading, wherever they are."),
  REPELS("A strong tie pushes two animals apart: it means avoidance."),
  OTHER("What a strong tie does depends on the kernels of this chain.");

  private final String meaning;

  TieEffect(String meaning) {
    this.meaning = meaning;
  }

  /** Returns a sentence on how to read a tie. */
  public String meaning() {
    return meaning;
  }

  /** Tells whether chains of strong ties can be read as groups. */
  public boolean makesGroups() {
    return this != NONE && this != REPELS;
  }

  /** Returns the effect that all kernels agree on, in all of a few draws. */
  public static TieEffect of(Sample sample) {
    Model model = sample.unknowns().model();
    if (model.animals() < 2 || model.network().isEmpty()) {
      return NONE;
    }
    Set<TieEffect> effects = EnumSet.noneOf(TieEffect.class);
    for (double[] position : sample.thin(20).positions()) {
      State state = sample.unknowns().state(position);
      for (int k = 0; k < model.chain().size(); k++) {
        if (model.chain().get(k).plugin().usesNetwork()) {
          effects.add(ofKernel(model, state, k));
        }
      }
    }
    return effects.isEmpty() ? NONE : effects.size() == 1 ? effects.iterator().next() : OTHER;
  }

  private static TieEffect ofKernel(Model model, State state, int k) {
    List<Component<Kernel>> chain = model.chain();
    if (!(chain.get(k).plugin() instanceof Mixer mixer)) {
      return OTHER;
    }
    int animals = model.animals();

    double[] row = new double[animals];
    mixer.row(0, Ties.uniform(animals, 0).with(0, 1, 0.75).at(0), state.kernels().get(k), row);
    boolean onVelocity =
        chain.stream()
            .skip(k)
            .anyMatch(
                later ->
                    later.plugin() instanceof Integrator || later.plugin() instanceof Stationary);
    if (row[1] > 0) {
      return onVelocity ? ALIGNS : ATTRACTS;
    }
    return row[1] < 0 && !onVelocity ? REPELS : OTHER;
  }
}

package pcc.app.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcc.api.network.Group;
import pcc.api.network.TieRows;
import pcc.app.tracks.Pair;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.Monitor;

/**
 * What convergence is judged by: each parameter, and each pair's tie averaged over time. Latent
 * variables are left out, because the likelihood cannot tell their rotations apart.
 */
final class Monitoring {
  /** All the pairs of ten animals. Beyond that, an evenly spaced selection stands for them. */
  private static final int MAX_PAIRS = 45;

  private static final int TIMES = 40;

  private final Unknowns unknowns;
  private final List<Pair> pairs;
  private final int animals;
  private final List<Integer> owners;
  private final TieRows rows;
  private final double[] weights;
  private final double[] unusedErrors;

  private Monitoring(Unknowns unknowns) {
    Model model = unknowns.model();
    Group group = model.fixes().group();
    this.unknowns = unknowns;
    animals = model.animals();
    pairs = model.network().latentSize() == 0 ? List.of() : select(Pair.among(animals));
    owners = pairs.stream().map(Pair::first).distinct().toList();
    int[] animal =
        IntStream.range(0, owners.size() * TIMES).map(r -> owners.get(r / TIMES)).toArray();
    double[] time = new double[animal.length];
    Arrays.setAll(time, row -> group.start() + group.span() * (row % TIMES + 0.5) / TIMES);
    rows = model.network().rows(animals, animal, time);
    weights = new double[animal.length * animals];
    unusedErrors = new double[3 * model.fixes().size()];
  }

  static Monitor of(Unknowns unknowns) {
    return of(unknowns, warning -> {});
  }

  /** Returns a monitor that warns, with what to do instead, if a fit looks unable to converge. */
  static Monitor of(Unknowns unknowns, Consumer<String> warnings) {
    Monitoring monitoring = new Monitoring(unknowns);
    String wayOut =
        monitoring.pairs.isEmpty()
            ? " Tighter priors may help."
            : " Try --chain herd, which takes the ties from the animals' distances and is far"
                + " quicker, or fit fewer animals.";
    return new Monitor(
        monitoring.names(),
        monitoring::values,
        monitoring.pairs.size(),
        outlook -> warnings.accept(outlook + wayOut));
  }

  private static List<Pair> select(List<Pair> all) {
    int count = Math.min(MAX_PAIRS, all.size());
    return IntStream.range(0, count).mapToObj(k -> all.get(k * all.size() / count)).toList();
  }

  private List<String> names() {
    List<String> animalNames = unknowns.model().fixes().animals();
    List<String> names = new ArrayList<>();
    unknowns.parameters().forEach(parameter -> names.add(parameter.name()));
    for (Pair pair : pairs) {
      names.add("tie " + animalNames.get(pair.first()) + "–" + animalNames.get(pair.second()));
    }
    if (hasOnlyMultipliers()) {
      names.add("mean log error multiplier");
    }
    return names;
  }

  /** With heavy tails there is something to sample even when every parameter is fixed. */
  private boolean hasOnlyMultipliers() {
    return unknowns.parameters().isEmpty() && pairs.isEmpty();
  }

  private double[] values(double[] position) {
    if (hasOnlyMultipliers()) {
      return new double[] {Arrays.stream(position).sum() / position.length};
    }
    int first = unknowns.parameters().size();
    double[] values = Arrays.copyOf(unknowns.parameterValues(position), first + pairs.size());
    if (!pairs.isEmpty()) {
      State state = unknowns.state(position, unusedErrors);
      rows.evaluate(state.network(), state.latent(), weights);
    }
    for (int p = 0; p < pairs.size(); p++) {
      int firstRow = owners.indexOf(pairs.get(p).first()) * TIMES;
      for (int row = firstRow; row < firstRow + TIMES; row++) {
        values[first + p] += weights[row * animals + pairs.get(p).second()] / TIMES;
      }
    }
    return values;
  }
}

package pcc.app.verification;

import static pcc.app.verification.Verification.ANIMALS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.Domain;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.data.Cells;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Ties;
import pcc.app.tracks.Pair;

/** Checks the kernels that read the network, on random ties and on none. */
final class MixingChecks {
  private static final int DENSITY_POINTS = 200;

  private MixingChecks() {}

  /** A mixer with its overrides taken off, so that the framework's own derivatives apply. */
  private record Formula(Mixer mixer, String name, String description) implements Mixer {
    @Override
    public void row(int i, Ties ties, Values values, double[] row) {
      mixer.row(i, ties, values, row);
    }
  }

  private static List<Ties> randomNoneAndAll(RandomGenerator random) {
    Ties ties = Ties.uniform(ANIMALS, 0);
    for (Pair pair : Pair.among(ANIMALS)) {
      ties = ties.with(pair.first(), pair.second(), random.nextDouble());
    }
    return List.of(ties, Ties.uniform(ANIMALS, 0), Ties.uniform(ANIMALS, 1));
  }

  static void mixer(Mixer mixer, Values values, RandomGenerator random, Checklist checks) {
    if (mixer instanceof Scaler scaler) {
      scaler(scaler, values, random, checks);
    }
    // Only a mixer that says it depends on time is told the time, as in a fit.
    double time = random.nextDouble();
    List<Ties> networks =
        randomNoneAndAll(random).stream().map(t -> mixer.dependsOnTime() ? t.at(time) : t).toList();
    Ties ties = networks.get(0);
    for (int i = 0; i < ANIMALS; i++) {
      for (Ties tried : networks) {
        double[] row = row(mixer, i, tried, values);
        checks.expect(
            "its rows are finite",
            Arrays.stream(row).allMatch(Double::isFinite),
            () -> "one is " + Arrays.toString(row));
      }
      if (!mixer.usesNetwork()) {
        checks.expect(
            "it ignores the ties, as it says",
            Arrays.equals(row(mixer, i, ties, values), row(mixer, i, networks.get(1), values)),
            () -> "a row changes with them");
      } else if (mixer.readsOwnTiesOnly()) {
        Ties changed = ties.with((i + 1) % ANIMALS, (i + 2) % ANIMALS, random.nextDouble());
        checks.expect(
            "a row reads only its own ties, as it says",
            Arrays.equals(row(mixer, i, ties, values), row(mixer, i, changed, values)),
            () -> "it changes with the tie between two others");
      }
      double[] weights = random.doubles(ANIMALS, -1, 1).toArray();
      checks.expectClose(
          "its derivatives agree with its formula",
          derivatives(mixer, i, ties, values, weights, Verification.gradient(mixer, values)),
          derivatives(
              new Formula(mixer, "", ""),
              i,
              ties,
              values,
              weights,
              Verification.gradient(mixer, values)),
          1e-5);
    }
  }

  private static void scaler(
      Scaler scaler, Values values, RandomGenerator random, Checklist checks) {
    Cells cells = values.data().cells();
    Function<Values, DoubleStream> formula =
        at ->
            IntStream.range(0, cells.count() * ANIMALS)
                .mapToDouble(n -> scaler.factor(n % ANIMALS, cells.middle(n / ANIMALS), at));
    double[] expected = formula.apply(values).toArray();
    checks.expect(
        "its factors are finite and above zero",
        Arrays.stream(expected).allMatch(Domain.POSITIVE::contains),
        () ->
            "one is "
                + Arrays.stream(expected)
                    .filter(f -> !Domain.POSITIVE.contains(f))
                    .min()
                    .orElseThrow());
    double[] factors = random.doubles(expected.length).toArray();
    scaler.factors(values, factors);
    checks.expectClose("its table of factors agrees with its formula", factors, expected, 1e-9);
    double[] weights = random.doubles(expected.length, -1, 1).toArray();
    ParameterGradient given = Verification.gradient(scaler, values);
    scaler.addFactorGradient(values, weights, given);
    ParameterGradient numerical = Verification.gradient(scaler, values);
    numerical.addNumerically(
        values,
        moved -> {
          double[] at = formula.apply(moved).toArray();
          return IntStream.range(0, at.length).mapToDouble(n -> weights[n] * at[n]).sum();
        });
    checks.expectClose(
        "its derivatives agree with its formula",
        Verification.joined(new double[0], given),
        Verification.joined(new double[0], numerical),
        1e-5);
  }

  private static double[] row(Mixer mixer, int i, Ties ties, Values values) {
    double[] row = new double[ANIMALS];
    mixer.row(i, ties, values, row);
    return row;
  }

  private static double[] derivatives(
      Mixer mixer, int i, Ties ties, Values values, double[] weights, ParameterGradient gradient) {
    double[] byTie = new double[ANIMALS * ANIMALS];
    mixer.addGradient(i, ties, values, weights, byTie, gradient);
    if (mixer.readsOwnTiesOnly()) {
      Arrays.setAll(byTie, n -> n / ANIMALS == i ? byTie[n] : 0);
    }
    return Verification.joined(
        Pair.among(ANIMALS).stream()
            .mapToDouble(
                pair ->
                    byTie[pair.first() * ANIMALS + pair.second()]
                        + byTie[pair.second() * ANIMALS + pair.first()])
            .toArray(),
        gradient);
  }

  static void general(
      GeneralKernel kernel, Values values, RandomGenerator random, Checklist checks) {
    for (int i = 0; i < ANIMALS; i++) {
      int animal = i;
      double t = random.nextDouble();
      Set<List<Integer>> sources = new HashSet<>();
      for (Ties ties : randomNoneAndAll(random)) {
        List<Integer> order = new ArrayList<>();
        kernel.pointMasses(
            i,
            t,
            ties,
            values,
            (j, tau, weight) -> {
              order.add(j);
              checks.expect(
                  "its point masses are finite, and on animals that exist",
                  Double.isFinite(tau + weight) && j >= 0 && j < ANIMALS,
                  () -> "one has animal %d, time %s and weight %s".formatted(j, tau, weight));
            });
        sources.add(order);
        kernel
            .lags(values)
            .ifPresent(
                lags ->
                    checks.expect(
                        "its density is finite and integrable",
                        random
                            .doubles(DENSITY_POINTS, lags.from(), lags.to())
                            .allMatch(
                                lag ->
                                    Double.isFinite(
                                        kernel.density(
                                            animal,
                                            random.nextInt(ANIMALS),
                                            t,
                                            t - lag,
                                            ties,
                                            values))),
                        () -> "not everywhere in " + lags));
        checks.expect(
            "it has point masses or a density",
            !order.isEmpty() || kernel.lags(values).isPresent(),
            () -> "it gives neither");
      }
      checks.expect(
          "its point masses come in the same order whatever the ties",
          sources.size() == 1,
          () -> "they come as " + sources);
    }
  }
}

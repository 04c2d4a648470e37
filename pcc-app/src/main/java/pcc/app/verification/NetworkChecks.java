package pcc.app.verification;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.data.Cells;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;
import pcc.api.network.TieRows;

/** Checks a network prior on a draw of its latent variables. */
final class NetworkChecks {
  private static final int ROWS = 12;
  private static final double STEP = 1e-5;

  private NetworkChecks() {}

  /** A network with its overrides taken off, so that the framework's own derivatives apply. */
  private record Formula(Network network) implements Network {
    @Override
    public double tie(int i, int j, double time, Values values, double[] latent) {
      return network.tie(i, j, time, values, latent);
    }
  }

  static void run(NetworkPrior prior, Values values, RandomGenerator random, Checklist checks) {
    int animals = values.data().animals().size();
    Network network = prior.forGroup(new Group(animals, 0, 1), values);
    double[] latent = network.draw(values, random);
    if (!checks.expect(
        "it draws as many latent variables as it has",
        latent.length == network.latentSize(),
        () -> "it draws " + latent.length)) {
      return;
    }
    int[] animal = random.ints(ROWS, 0, animals).toArray();
    double[] time = random.doubles(ROWS, -0.2, 1.2).sorted().toArray();
    for (int k = 0; k < ROWS; k++) {
      int other = (animal[k] + 1) % animals;
      double tie = network.tie(animal[k], other, time[k], values, latent);
      double reverse = network.tie(other, animal[k], time[k], values, latent);
      checks.expect(
          "its ties are from 0 to 1",
          Domain.FRACTION.contains(tie) && (tie == 0 || !network.isEmpty()),
          () -> "one is " + tie);
      checks.expect(
          "its ties are symmetric",
          Math.abs(tie - reverse) < 1e-12,
          () -> "a pair has both " + tie + " and " + reverse);
      if (network.isStepwise()) {
        Cells cells = values.data().cells();
        double middle =
            network.tie(animal[k], other, cells.middle(cells.at(time[k])), values, latent);
        checks.expect(
            "its ties are constant within each cell, as it says",
            tie == middle,
            () -> "one cell has both " + tie + " and " + middle);
      }
    }
    double[] weights = random.doubles((long) ROWS * animals, -1, 1).toArray();
    Function<Network, double[]> tiesAndDerivatives =
        tried -> {
          TieRows rows = tried.rows(animals, animal, time);
          double[] ties = new double[weights.length];
          double[] byLatent = new double[latent.length];
          ParameterGradient gradient = Verification.gradient(prior, values);
          rows.evaluate(values, latent, ties);
          rows.addGradient(values, latent, ties, weights, gradient, byLatent);
          return Verification.joined(
              DoubleStream.concat(Arrays.stream(ties), Arrays.stream(byLatent)).toArray(),
              gradient);
        };
    checks.expectClose(
        "its rows and their derivatives agree with its formula",
        tiesAndDerivatives.apply(network),
        tiesAndDerivatives.apply(new Formula(network)),
        1e-5);
    logPrior(prior, network, values, latent, checks);
  }

  /** Some priors are for pairs alone. */
  static int groupSize(NetworkPrior prior) {
    Values values = MadeUp.values(prior, MadeUp.tracks(Verification.ANIMALS), 0.5);
    try {
      prior.forGroup(new Group(Verification.ANIMALS, 0, 1), values);
      return Verification.ANIMALS;
    } catch (BadInputException e) {
      return 2;
    }
  }

  private static void logPrior(
      NetworkPrior prior, Network network, Values values, double[] latent, Checklist checks) {
    ParameterGradient given = Verification.gradient(prior, values);
    double[] byLatent = new double[latent.length];
    network.logPrior(values, latent, given, byLatent);
    ToDoubleBiFunction<Values, double[]> density =
        (at, z) -> network.logPrior(at, z, new ParameterGradient(List.of()), new double[z.length]);
    ParameterGradient numerical = Verification.gradient(prior, values);
    numerical.addNumerically(values, moved -> density.applyAsDouble(moved, latent));
    double[] differences =
        IntStream.range(0, latent.length)
            .mapToDouble(
                n -> {
                  double[] moved = latent.clone();
                  moved[n] += STEP;
                  double above = density.applyAsDouble(values, moved);
                  moved[n] -= 2 * STEP;
                  return (above - density.applyAsDouble(values, moved)) / (2 * STEP);
                })
            .toArray();
    checks.expectClose(
        "the derivatives of its log prior agree with it",
        Verification.joined(byLatent, given),
        Verification.joined(differences, numerical),
        1e-5);
  }
}

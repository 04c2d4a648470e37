package pcc.app.verification;

import java.util.Arrays;
import pcc.api.Values;
import pcc.api.data.Learner;
import pcc.api.data.PreliminaryFit;
import pcc.api.data.TrackData;
import pcc.mcmc.model.Seeds;

/** Takes a learner through its rounds, on a made-up preliminary fit. */
final class LearnerChecks {
  private LearnerChecks() {}

  /** Puts each animal at its nearest fix. */
  private record Fit(TrackData data) implements PreliminaryFit {
    @Override
    public double x(int edge, int animal) {
      return data.x(data.nearestFix(animal, data.cells().edge(edge)));
    }

    @Override
    public double y(int edge, int animal) {
      return data.y(data.nearestFix(animal, data.cells().edge(edge)));
    }

    @Override
    public double covariance(int edge, int i, int j) {
      return i == j ? 0.01 : 0.002;
    }

    @Override
    public double noiseCovariance(int cell, int i, int j) {
      return i == j ? 1 : 0.2;
    }

    /** The first animal's tag has a silence. */
    @Override
    public double explained(int cell, int animal) {
      return animal == 0 && cell / 3 == 2 ? 0 : 1.5;
    }

    @Override
    public double squaredDisturbance(int cell, int animal) {
      return explained(cell, animal) * Math.exp(Math.sin(cell + animal));
    }

    @Override
    public double moveVariance(double duration) {
      return duration;
    }
  }

  /** Returns the values with what was learnt. */
  static Values run(Learner learner, Values start, Checklist checks) {
    Fit fit = new Fit(start.data());
    Values values = start;
    int rounds = learner.rounds(start);
    for (int round = 0; round < rounds; round++) {
      double[] learnt = learner.learn(fit, values);
      expectLike(round == 0 ? learnt : values.learnt(), learnt, "learns", checks);
      checks.expect(
          "what it learns depends on the fit and the values alone",
          Arrays.equals(learnt, learner.learn(fit, values)),
          () -> "two calls differ");
      values = values.withLearnt(learnt);
    }
    if (rounds > 0) {
      double[] learnt = values.learnt().clone();
      double[] redrawn = learner.redraw(values, Seeds.stream(1, "redraw")).clone();
      expectLike(learnt, redrawn, "redraws", checks);
      checks.expect(
          "it redraws from the random stream alone, and leaves what it learnt unchanged",
          Arrays.equals(learnt, values.learnt())
              && Arrays.equals(redrawn, learner.redraw(values, Seeds.stream(1, "redraw"))),
          () -> "two calls differ");
      checks.expect(
          "it has a caveat for the outputs", !learner.caveat(start).isBlank(), () -> "it is blank");
    }
    return values;
  }

  private static void expectLike(double[] before, double[] now, String verb, Checklist checks) {
    checks.expect(
        "it " + verb + " finite numbers, and always as many",
        before.length == now.length && Arrays.stream(now).allMatch(Double::isFinite),
        () ->
            before.length == now.length
                ? "one is not finite"
                : "it gives " + before.length + " and then " + now.length);
  }
}

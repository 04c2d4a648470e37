package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import pcc.api.kernel.Mixer;
import pcc.mcmc.engine.DistinctTimes;
import pcc.mcmc.engine.PointTies;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The output of a mixer. Its input holds every animal at the {@link DistinctTimes} of its points.
 */
final class MixerSignal extends KernelSignal {
  private final Mixer mixer;
  private final int[] moment;
  private final PointTies ties;
  private final double[] weights;
  private final double[] byTie;

  MixerSignal(Chain.Link link, Signal input, Points points) {
    this(link, input, points, points);
  }

  /** Takes each point's weights at the time that it has in {@code weighed}. */
  MixerSignal(Chain.Link link, Signal input, Points points, Points weighed) {
    super(link, input, points);
    mixer = (Mixer) link.kernel();
    moment = DistinctTimes.of(points).ofPoint();
    ties = new PointTies(link.model(), weighed, mixer.readsOwnTiesOnly());
    weights = new double[animals];
    byTie = new double[animals * animals];
  }

  /** Returns the points at which a mixer needs its input. */
  static Points inputs(Points outputs, int animals) {
    return Points.everyone(DistinctTimes.of(outputs).times(), animals);
  }

  @Override
  void update(State state) {
    super.update(state);
    ties.update(state);
  }

  @Override
  void describe(int row, Terms sum) {
    Arrays.fill(weights, 0);
    mixer.row(points.animal()[row], ties.at(row), values(), weights);
    for (int j = 0; j < animals; j++) {
      sum.add(input, moment[row] * animals + j, weights[j]);
    }
  }

  @Override
  void addGradient(int row, double[] adjoint, Gradient gradient) {
    for (int j = 0; j < animals; j++) {
      weights[j] = Vectors.dot(adjoint, input.value(moment[row] * animals + j), columns());
    }
    mixer.addGradient(
        points.animal()[row], ties.at(row), values(), weights, byTie, ownPart(gradient));
    ties.take(row, byTie);
  }

  @Override
  void finishGradient(Gradient gradient) {
    ties.finishGradient(state(), gradient);
  }
}

package pcc.mcmc.engine.statespace;

import java.util.Arrays;
import pcc.mcmc.engine.statespace.Tape.Snapshot;
import pcc.mcmc.engine.statespace.Timeline.Event;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.State;

/**
 * Gathers the derivatives for T and Q of each length of step, which give those for any parameter of
 * a {@link RangeMotion}. Let X be r r′ − N after a step, summed over the columns, and a and P the
 * filter's moments before it. The derivative for Q is Σ_ij C_ij X_ij / 2. That for T is the sum of
 * the blocks on the diagonal of r a′ + X T P.
 */
final class StepSlopes {
  private final LinearSystem system;
  private final RangeMotion motion;
  private final ReversePass reverse;
  private final int m;
  private final double[][] byTransition;
  private final double[][] byNoise;
  private final double[] byStationary;
  private final double[][] mixing;

  /** Each block of X and its transpose, so that all their rows are one vector for T′ to act on. */
  private final double[] lower;

  private final double[] upper;

  StepSlopes(LinearSystem system, RangeMotion motion, ReversePass reverse) {
    this.system = system;
    this.motion = motion;
    this.reverse = reverse;
    m = motion.size();
    byTransition = new double[system.durations.length][m * m];
    byNoise = new double[system.durations.length][m * m];
    byStationary = new double[m * m];
    mixing = new double[system.blocks.tracks][system.blocks.tracks];
    lower = system.blocks.newMatrix();
    upper = system.blocks.newMatrix();
  }

  /** Adds an event's step, which the reverse pass is about to undo. */
  void addStep(Event event, Snapshot before) {
    addNoise(event.cell(), byNoise[event.step()]);
    double[] by = byTransition[event.step()];
    system.blocks.retreatVectors(system.transitions[event.step()], lower, upper);
    double[] p = before.covariance();
    for (int i = 0, at = 0; i < mixing.length; i++) {
      for (int j = 0; j <= i; j++, at += m * m) {
        for (int k = 0; k < m; k++) {
          for (int l = 0; l < m; l++) {
            double sum = 0;
            for (int n = 0; n < m; n++) {
              sum += lower[at + k * m + n] * p[at + l * m + n];
              sum += j < i ? upper[at + k * m + n] * p[at + n * m + l] : 0;
            }
            for (int c = 0; c < 2 && j == i; c++) {
              sum += reverse.scores[c][i * m + k] * before.means()[c][i * m + l];
            }
            by[k * m + l] += sum;
          }
        }
      }
    }
  }

  /** Finds X, and adds the derivative for a Q that was added just before. */
  private void addNoise(int cell, double[] by) {
    reverse.information.settle();
    system.writeMixing(cell, mixing);
    for (int i = 0, at = 0; i < mixing.length; i++) {
      for (int j = 0; j <= i; j++, at += m * m) {
        // Q is symmetric, so a block stands for its mirror image too.
        double weight = j < i ? mixing[i][j] : mixing[i][i] / 2;
        for (int k = 0; k < m; k++) {
          for (int l = 0; l < m; l++) {
            double excess = reverse.excess(i, k, j, l);
            lower[at + k * m + l] = excess;
            upper[at + l * m + k] = excess;
            by[k * m + l] += weight * excess;
          }
        }
      }
    }
  }

  /** Adds the start, takes all on to the parameters, and begins again from zero. */
  void finish(State state, Gradient gradient) {
    addNoise(0, byStationary);
    motion.addGradient(
        state,
        track ->
            track.weigh(
                system.durations, state.noiseVariance(), byTransition, byNoise, byStationary),
        gradient);
    Arrays.fill(byStationary, 0);
    for (int s = 0; s < byNoise.length; s++) {
      Arrays.fill(byTransition[s], 0);
      Arrays.fill(byNoise[s], 0);
    }
  }
}

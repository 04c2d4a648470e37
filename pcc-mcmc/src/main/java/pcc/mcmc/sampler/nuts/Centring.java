package pcc.mcmc.sampler.nuts;

import java.util.List;
import java.util.random.RandomGenerator;
import pcc.api.sampler.Target;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;
import pcc.mcmc.sampler.metric.Window;

/**
 * The coordinates that trajectories move in. A latent z whose variance has the logarithm x becomes
 * y = z · exp(α x / 2), which is partial centring (Papaspiliopoulos, Roberts and Sköld 2007,
 * Statistical Science 22:59).
 *
 * <p>Where data pin the scaled variables down, α = 0 leaves x a thin, curved ridge to move along.
 * Where they do not, α = 1 makes a funnel. So {@link ScaledBlock} learns α in warm-up, if it can
 * for each direction of z.
 */
final class Centring implements Archived {
  final List<ScaledBlock> blocks;

  Centring(Target target) {
    blocks =
        target.scalings().stream().map(one -> new ScaledBlock(one, target.rotation())).toList();
  }

  /** Returns a density in these coordinates. It follows later changes to them. */
  Target of(Target target) {
    double[] original = new double[target.dimension()];
    return new Target() {
      @Override
      public int dimension() {
        return original.length;
      }

      @Override
      public double logDensity(double[] position) {
        double logJacobian = undo(position, original);
        return target.logDensity(original) + logJacobian;
      }

      @Override
      public double logDensity(double[] position, double[] gradient) {
        double logJacobian = undo(position, original);
        double logDensity = target.logDensity(original, gradient);
        blocks.forEach(block -> block.carry(gradient, 1, original));
        return logDensity + logJacobian;
      }

      @Override
      public double[] start(RandomGenerator random) {
        double[] start = target.start(random);
        apply(start);
        return start;
      }
    };
  }

  /** Changes the target's own coordinates into these, and returns the logarithm of the Jacobian. */
  double apply(double[] position) {
    double logJacobian = 0;
    for (ScaledBlock block : blocks) {
      logJacobian += block.scale(position, 1, position);
    }
    return logJacobian;
  }

  /** Writes the target's own coordinates, and returns the logarithm of the Jacobian. */
  double undo(double[] position, double[] original) {
    Vectors.copy(position, original);
    double logJacobian = 0;
    for (ScaledBlock block : blocks) {
      logJacobian += block.scale(original, -1, position);
    }
    return logJacobian;
  }

  /** Learns from some rows, and moves them and a position into the new coordinates. */
  void refit(List<Window.Row> rows, double[] position) {
    if (rows.isEmpty()) {
      return;
    }
    for (ScaledBlock block : blocks) {
      move(block, -1, rows, position);
      block.refit(rows);
      move(block, 1, rows, position);
    }
  }

  private static void move(
      ScaledBlock block, int direction, List<Window.Row> rows, double[] position) {
    block.scale(position, direction, position);
    for (Window.Row row : rows) {
      block.carry(row.gradient(), direction, row.position());
      block.scale(row.position(), direction, row.position());
    }
  }

  /** Keeps each α and β. The blocks keep the rest themselves. */
  @Override
  public void keepIn(Archive archive) {
    blocks.forEach(block -> block.alpha = archive.keep(block.alpha));
    blocks.forEach(block -> block.beta = archive.keep(block.beta));
  }
}

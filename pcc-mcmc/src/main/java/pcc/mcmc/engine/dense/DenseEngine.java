package pcc.mcmc.engine.dense;

import org.jspecify.annotations.Nullable;
import pcc.mcmc.engine.Engine;
import pcc.mcmc.engine.covariance.Representation;
import pcc.mcmc.engine.shape.NoAreaException;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.State;

/** Runs any chain, at a cost that is cubic in the number of fixes unless the rank is fixed. */
public final class DenseEngine implements Engine {
  private final Representation representation;
  private @Nullable Conditioning onFixes;

  public DenseEngine(Representation representation) {
    this.representation = representation;
  }

  /** Returns the number of rows of the matrix that each likelihood factorises. */
  public static long matrixRows(Representation representation) {
    Model model = representation.model();
    return representation.fixedRank().orElse(model.fixes().size())
        * (model.errors().isCircular() ? 1L : 2L);
  }

  /** Returns roughly how many multiplications one likelihood takes. */
  public static double work(Representation representation) {
    double rows = (double) matrixRows(representation);
    double fixes =
        representation.fixedRank().isPresent() ? representation.model().fixes().size() : 0;
    return representation.work() + rows * rows * (rows / 6 + fixes / 2);
  }

  /** Returns roughly the most memory that an engine holds while it finds a gradient. */
  public static long bytes(Representation representation) {
    long rows = matrixRows(representation);
    long factor =
        (long) representation.fixedRank().orElse(0) * representation.model().fixes().size();
    return representation.bytes() + Double.BYTES * (3 * rows * rows + 2 * factor);
  }

  /** Allocates the matrices on first use, since an engine that only predicts has its own. */
  private Conditioning onFixes() {
    if (onFixes == null) {
      onFixes = new Conditioning(representation, Points.NONE);
    }
    return onFixes;
  }

  @Override
  public double logLikelihood(State state) {
    try {
      return onFixes().tryState(state) ? onFixes().logLikelihood() : Double.NaN;
    } catch (NoAreaException e) {
      // The typical shape has been checked, so a sampler has strayed far from it.
      return Double.NaN;
    }
  }

  @Override
  public double logLikelihood(State state, Gradient gradient) {
    double logLikelihood = logLikelihood(state);
    if (Double.isFinite(logLikelihood)) {
      onFixes().addGradient(gradient);
    }
    return logLikelihood;
  }

  @Override
  public double[] residuals(State state) {
    return onFixes().at(state).residuals();
  }

  @Override
  public Predictor predictor(Points points) {
    return new Conditioning(representation, points)::at;
  }

  @Override
  public double[][] centres(State state, double[][] weights) {
    Conditioning given =
        new Conditioning(representation, representation.atFixesAndCentres(weights), weights.length)
            .at(state);
    double[] means = given.means();
    double[] covariances = given.covariances();
    double[][] centres = new double[weights.length][5];
    for (int k = 0; k < weights.length; k++) {
      System.arraycopy(means, 2 * k, centres[k], 0, 2);
      System.arraycopy(covariances, 3 * k, centres[k], 2, 3);
    }
    return centres;
  }
}

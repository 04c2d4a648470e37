package pcc.mcmc.engine;

import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Predictor;
import pcc.mcmc.model.State;

/** Computes with one model, its paths integrated out. One thread uses an instance. */
public interface Engine {
  /** Returns the log-likelihood, or a value that is not finite where rounding defeats it. */
  double logLikelihood(State state);

  /** Returns the log-likelihood, and adds its derivatives to a gradient. */
  double logLikelihood(State state, Gradient gradient);

  /**
   * Returns the standardised one-step-ahead residuals: of x at 2k, given all fixes before fix k,
   * and of y at 2k + 1, given that x too. Under the model they are independent and standard normal.
   */
  double[] residuals(State state);

  /** Prepares to find the paths at some points, for one state after another. */
  Predictor predictor(Points points);

  /**
   * Returns, for each row w of weights over the animals, the normal distribution given the fixes of
   * origin + Σ_j w_j c_j, where c are the centres of the chain's stationary kernel: x, y, var(x),
   * cov(x, y) and var(y).
   */
  double[][] centres(State state, double[][] weights);
}

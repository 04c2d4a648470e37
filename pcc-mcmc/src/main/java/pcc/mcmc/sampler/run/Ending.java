package pcc.mcmc.sampler.run;

/** Why sampling stopped. */
public enum Ending {
  /** The number of draws was settled beforehand. */
  AS_PLANNED,
  /** Every monitored quantity met the standard of a converged fit. */
  TARGETS_MET,
  /** The limit on draws came first. */
  DRAW_LIMIT,
  /** The limit on evaluations of the density came first. */
  EVALUATION_LIMIT
}

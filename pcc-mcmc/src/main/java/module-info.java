import org.jspecify.annotations.NullMarked;

/** Inference. It knows no file format and no kernel by name, and serves pcc-app alone. */
@NullMarked
module pcc.mcmc {
  requires transitive pcc.api;
  requires static org.jspecify;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.simple;
  requires org.apache.commons.statistics.distribution;

  exports pcc.mcmc.diagnostics to
      pcc.app;
  exports pcc.mcmc.engine to
      pcc.app;
  exports pcc.mcmc.model to
      pcc.app;
  exports pcc.mcmc.sampling to
      pcc.app;
  exports pcc.mcmc.route to
      pcc.app;

  provides pcc.api.error.ErrorModel with
      pcc.mcmc.error.GaussianError,
      pcc.mcmc.error.ReportedError;
  provides pcc.api.sampler.Sampler with
      pcc.mcmc.nuts.Nuts,
      pcc.mcmc.metropolis.Metropolis,
      pcc.mcmc.laplace.Laplace;
}

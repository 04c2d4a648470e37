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

  exports pcc.mcmc.sampler.diagnostics to
      pcc.app;
  exports pcc.mcmc.learning to
      pcc.app;
  exports pcc.mcmc.model to
      pcc.app;
  exports pcc.mcmc.sampler.run to
      pcc.app;
  exports pcc.mcmc.engine.route to
      pcc.app;

  provides pcc.api.error.ErrorModel with
      pcc.mcmc.model.error.GaussianError,
      pcc.mcmc.model.error.ReportedError,
      pcc.mcmc.model.error.AdjustedError,
      pcc.mcmc.model.error.DopError;
  provides pcc.api.sampler.Sampler with
      pcc.mcmc.sampler.nuts.Nuts,
      pcc.mcmc.sampler.quick.Quick,
      pcc.mcmc.sampler.metropolis.Metropolis,
      pcc.mcmc.sampler.laplace.Laplace;
}

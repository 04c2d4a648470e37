import org.jspecify.annotations.NullMarked;

/** Track files, model files, results, the report, the command line and the Java API. */
@NullMarked
module pcc.app {
  requires transitive pcc.api;
  requires pcc.mcmc;
  requires static org.jspecify;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires GeographicLib.Java;
  requires me.tongfei.progressbar;
  requires org.dhatim.fastexcel.reader;
  requires org.slf4j;
  requires org.snakeyaml.engine;
  requires tools.jackson.core;
  requires tools.jackson.dataformat.yaml;

  exports pcc.app;

  opens pcc.app.cli to
      info.picocli;

  uses pcc.api.error.ErrorModel;
  uses pcc.api.kernel.Kernel;
  uses pcc.api.kernel.Preset;
  uses pcc.api.network.NetworkPrior;
  uses pcc.api.sampler.Sampler;
}

package pcc.app.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import pcc.api.sampler.Target;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.plugins.Registry;
import pcc.mcmc.model.Seeds;

/** One gradient of the default model's posterior on one core, in a 2 GB heap. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx2g", "-XX:+UseSerialGC"})
public class GradientBenchmark {
  @Param("")
  public String tracks = "";

  private Target target;
  private double[] position;
  private double[] gradient;

  @Setup
  public void setUp() {
    prepare(assemble(Path.of(tracks)));
  }

  static Assembly assemble(Path tracks) {
    return Assembler.assemble(Description.ofFiles(List.of(tracks)), Registry.load(List.of()));
  }

  GradientBenchmark prepare(Assembly assembly) {
    target = assembly.route().posterior(assembly.unknowns());
    position = target.start(Seeds.stream(1, "benchmark"));
    gradient = new double[position.length];
    return this;
  }

  @Benchmark
  public double gradient() {
    return target.logDensity(position, gradient);
  }
}

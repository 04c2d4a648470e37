package pcc.app.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.cli.Cli;
import pcc.app.plugins.Registry;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlReader;

/** Prints the table of docs/performance.md, or the rows whose names are given. */
public final class Benchmarks {
  private static final String LAPLACE = "sampler: laplace";

  private interface Row {
    String measure() throws Exception;
  }

  /** A whole process: its milliseconds, and the leaves of its run.yaml. */
  private record Run(double time, Map<String, String> record) {
    double leastEss() {
      return record.entrySet().stream()
          .filter(leaf -> leaf.getKey().endsWith(".ess-bulk"))
          .mapToDouble(leaf -> Double.parseDouble(leaf.getValue()))
          .min()
          .orElseThrow();
    }
  }

  private final Workloads workloads;
  private final double baseline = Workloads.baseline();
  private final Map<String, Run> runs = new HashMap<>();

  private Benchmarks(Path folder) throws IOException {
    workloads = new Workloads(Files.createDirectories(folder));
  }

  public static void main(String[] names) throws Exception {
    Benchmarks bench = new Benchmarks(Cli.ROOT.resolve("pcc-app/target/bench"));
    System.out.printf(
        "B = %.1f ms (%s)%n",
        bench.baseline,
        Workloads.hasReferenceData() ? "OpenBLAS, reference data" : "EJML, simulated data");
    Map<String, Row> rows = bench.rows();
    for (String name : names.length == 0 ? rows.keySet() : List.of(names)) {
      System.out.println(
          name + ": " + rows.getOrDefault(name, () -> "the rows are " + rows.keySet()).measure());
    }
  }

  private Map<String, Row> rows() {
    Map<String, Row> rows = new LinkedHashMap<>();
    rows.put(
        "gradient",
        () -> {
          double time = jmh("gradient", workloads.pod(""));
          return "%.2f ms = B / %.0f".formatted(time, baseline / time);
        });
    rows.put("scaling", this::scaling);
    rows.put(
        "herd-gradient",
        () -> "%.0f ms in a 2 GB heap".formatted(jmh("gradient", workloads.herd(30, 1000, ""))));
    rows.put("pod", () -> describe(fit(workloads.pod(""))));
    rows.put("pod-laplace", () -> describe(fit(workloads.pod(LAPLACE))));
    rows.put("metropolis", this::againstMetropolis);
    rows.put("deer", () -> describe(fit(workloads.deer())));
    rows.put("goats", () -> describe(fit(workloads.goats())));
    rows.put("winter-laplace", () -> describe(fit(workloads.winter(LAPLACE))));
    rows.put("february", () -> describe(fit(workloads.february())));
    return rows;
  }

  private static double jmh(String method, Path model) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("GradientBenchmark." + method)
                .param("model", model.toString())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  private String scaling() throws IOException, RunnerException {
    Path small = workloads.herd(4, 175, "");
    Path large = workloads.herd(4, 1750, "");
    bytes(small); // Loads the classes, which would otherwise count against the small case.
    return "ten times the fixes take %.1f times the time and %.1f times the memory"
        .formatted(jmh("gradient", large) / jmh("gradient", small), bytes(large) / bytes(small));
  }

  /** Returns all that making an engine and its first gradient allocates. */
  private static double bytes(Path model) {
    Assembly assembly = Assembler.assemble(Description.read(model), Registry.load(List.of()));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    new GradientBenchmark().prepare(assembly).gradient();
    return (double) (threads.getCurrentThreadAllocatedBytes() - before);
  }

  /**
   * The paper's method would need many hours to show its effective sample size. Its mixing does not
   * depend on the engine, so it is run on the fast one, and each likelihood charged at the dense
   * engine's time, shared between two cores.
   */
  private String againstMetropolis() throws Exception {
    Run nuts = fit(workloads.pod(""));
    Run walk = fit(workloads.pod("sampler: {metropolis: {warmup: 1000, draws: 4000}}"));
    double dense =
        jmh("density", workloads.pod("chain: scharf\nengine: {dense: {grid: 500, padding: 0}}"));
    double time = Double.parseDouble(walk.record().get("diagnostics.densities")) * dense / 2;
    return "%.0f times the effective draws per second (metropolis: ESS %.0f in %.0f s, at %.0f ms a likelihood)"
        .formatted(
            nuts.leastEss() / nuts.time() / (walk.leastEss() / time),
            walk.leastEss(),
            time / 1000,
            dense);
  }

  private Run fit(Path model) throws IOException, InterruptedException {
    String text = Files.readString(model);
    if (!runs.containsKey(text)) {
      Path out = Path.of(model + "-run");
      long start = System.nanoTime();
      Process process =
          Cli.start(
              List.of("-Xmx2g", "-XX:TieredStopAtLevel=4"),
              Path.of(model + ".log"),
              "fit",
              model,
              "--out",
              out,
              "--threads",
              2);
      if (process.waitFor() != 0) {
        throw new IllegalStateException("the fit failed; see " + model + ".log");
      }
      runs.put(
          text,
          new Run(
              (System.nanoTime() - start) / 1e6,
              Trees.leaves(YamlReader.read(out.resolve("run.yaml")))));
    }
    return runs.get(text);
  }

  private String describe(Run run) {
    return "%.1f s = %.0f B; %s gradients. %s"
        .formatted(
            run.time() / 1000,
            run.time() / baseline,
            run.record().get("diagnostics.gradients"),
            run.record().get("diagnostics.summary"));
  }
}

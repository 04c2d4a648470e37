package pcc.app.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.opentest4j.TestAbortedException;
import pcc.app.assembly.Assembly;
import pcc.app.bench.Build.Run;
import pcc.app.cli.Cli;

/**
 * Prints every row, or those whose names are given. Each is a ratio of two things that are measured
 * in the same run, since seconds vary several times over between machines.
 */
public final class Benchmarks {
  private static final String HERD = "chain=herd";

  private final Workloads workloads;
  private final Build current;
  private final Build release;
  private @Nullable Run laplace;

  private Benchmarks(Path folder) throws IOException, InterruptedException {
    workloads = new Workloads(folder);
    current = Build.current(folder);
    release = Build.release(folder);
  }

  public static void main(String[] names) throws Exception {
    Path folder = Files.createDirectories(Cli.ROOT.resolve("pcc-app/target/bench"));
    Map<String, Callable<String>> rows = new Benchmarks(folder.toRealPath()).rows();
    for (String name : names.length == 0 ? rows.keySet() : List.of(names)) {
      Callable<String> row = rows.getOrDefault(name, () -> "the rows are " + rows.keySet());
      try {
        System.out.println(name + ": " + row.call());
      } catch (TestAbortedException noData) {
        System.out.println(name + ": " + noData.getMessage());
      }
    }
  }

  private Map<String, Callable<String>> rows() {
    Map<String, Callable<String>> rows = new LinkedHashMap<>();
    rows.put("pod", () -> eachEffectiveDraw(Workloads.whole("pod.csv"), "attraction", 500));
    for (String name : List.of("buffalo", "caribou4")) {
      rows.put(name, () -> eachEffectiveDraw(workloads.firstSplit(name), "attraction", 500));
    }
    rows.put("scharf", () -> eachEffectiveDraw(Workloads.whole("pod.csv"), "scharf", 300));
    rows.put(
        "caribou10", () -> againstLaplace(current.fit(workloads.firstSplit("caribou10"), HERD)));
    rows.put("elk", this::elk);
    rows.put("gradient", this::gradientScaling);
    return rows;
  }

  /** Both versions make the same number of draws, so the stopping rule plays no part. */
  private String eachEffectiveDraw(Path tracks, String chain, int draws) throws Exception {
    String[] assignments = {"chain=" + chain, "sampler.draws=" + draws};
    Run before = release.fit(tracks, assignments);
    Run now = current.fit(tracks, assignments);
    return "%.1f times as quick for each effective draw of the worst parameter (%s; %s: %s)"
        .formatted(
            before.seconds() / before.leastEss() / (now.seconds() / now.leastEss()),
            describe(now),
            Build.RELEASE,
            describe(before));
  }

  private static String describe(Run run) {
    return "%.1f s, ESS %.0f, %s gradients, %s of a surrogate"
        .formatted(
            run.seconds(),
            run.leastEss(),
            run.diagnostic("gradients"),
            run.diagnostic("surrogate-evaluations"));
  }

  private String againstLaplace(Run herd) throws Exception {
    if (laplace == null) {
      laplace = release.fit(workloads.firstSplit("caribou10"), "sampler=laplace");
    }
    return "herd takes %.1f s and is %s; that is %.3f times the %.1f s of laplace on caribou10 in %s"
        .formatted(
            herd.seconds(),
            herd.diagnostic("status"),
            herd.seconds() / laplace.seconds(),
            laplace.seconds(),
            Build.RELEASE);
  }

  private String elk() throws Exception {
    Run all = current.fit(Workloads.whole("elk.csv"), HERD);
    Run tenth = current.fit(workloads.firstTenth("elk.csv"), HERD);
    return "%s, and %.1f times the time for the first tenth of the fixes"
        .formatted(againstLaplace(all), all.seconds() / tenth.seconds());
  }

  private String gradientScaling() throws IOException, RunnerException {
    Path small = workloads.simulated(4, 175);
    Path large = workloads.simulated(4, 1750);
    bytes(small); // Loads the classes, which would otherwise count against the small case.
    return "ten times the fixes take %.1f times the time and %.1f times the memory"
        .formatted(jmh(large) / jmh(small), bytes(large) / bytes(small));
  }

  private static double jmh(Path tracks) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("GradientBenchmark")
                .param("tracks", tracks.toString())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  /** Returns all that making an engine and its first gradient allocates. */
  private static double bytes(Path tracks) {
    Assembly assembly = GradientBenchmark.assemble(tracks);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    new GradientBenchmark().prepare(assembly).gradient();
    return (double) (threads.getCurrentThreadAllocatedBytes() - before);
  }
}

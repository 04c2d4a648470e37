package pcc.app.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import pcc.app.cli.Cli;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlReader;

/** One version of pcc, whose fits are timed as whole processes on one thread in a 2 GB heap. */
record Build(Path launcher, Path folder) {
  static final String RELEASE = "33a5320";

  /** A time as the shell's {@code times} prints it. */
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

  /** A finished fit: its processor time, and the leaves of its run.yaml. */
  record Run(double seconds, Map<String, String> leaves) {
    String diagnostic(String name) {
      return leaves.get("diagnostics." + name);
    }

    /** Returns the least bulk effective sample size of any parameter. Ties are left out. */
    double leastEss() {
      return leaves.entrySet().stream()
          .filter(leaf -> leaf.getKey().matches("diagnostics\\.monitored\\.(?!tie ).*\\.ess-bulk"))
          .mapToDouble(leaf -> Double.parseDouble(leaf.getValue()))
          .min()
          .orElseThrow();
    }
  }

  /** Returns this checkout, or the launcher that the variable {@code PCC_CURRENT} names. */
  static Build current(Path folder) throws IOException, InterruptedException {
    return of("PCC_CURRENT", Cli.ROOT, folder);
  }

  /** Returns the release from the git history, or the launcher that {@code PCC_RELEASE} names. */
  static Build release(Path folder) throws IOException, InterruptedException {
    Path source = folder.resolve(RELEASE);
    if (System.getenv("PCC_RELEASE") == null && !Files.exists(source.resolve("pcc"))) {
      Path archive = folder.resolve(RELEASE + ".tar");
      run(folder, List.of("git", "-C", Cli.ROOT, "archive", "-o", archive, RELEASE));
      run(folder, List.of("tar", "-xf", archive, "-C", Files.createDirectories(source)));
    }
    return of("PCC_RELEASE", source, folder);
  }

  private static Build of(String variable, Path source, Path folder)
      throws IOException, InterruptedException {
    Path launcher =
        Path.of(System.getenv().getOrDefault(variable, source.resolve("pcc").toString()));
    run(folder, List.of(launcher, "--version")); // Builds it, outside the timings.
    return new Build(launcher, folder);
  }

  /** Fits a track file with some changes to the default model. */
  Run fit(Path tracks, String... assignments) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(folder, "run");
    List<Object> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" && times", "sh", launcher));
    command.addAll(List.of("fit", tracks, "--out", out, "--threads", 1, "-q"));
    for (String assignment : assignments) {
      command.addAll(List.of("--set", assignment));
    }
    List<String> lines = run(folder, command);
    // The last line has the user and system time of the shell's children.
    double seconds =
        TIME.matcher(lines.get(lines.size() - 1))
            .results()
            .mapToDouble(t -> 60 * Double.parseDouble(t.group(1)) + Double.parseDouble(t.group(2)))
            .sum();
    return new Run(seconds, Trees.leaves(YamlReader.read(out.resolve("run.yaml"))));
  }

  private static List<String> run(Path folder, List<Object> command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "process", ".log");
    ProcessBuilder builder = new ProcessBuilder(command.stream().map(String::valueOf).toList());
    builder.environment().putAll(Map.of("PCC_JAVA_OPTS", "-Xmx2g", "LC_NUMERIC", "C"));
    if (builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
      throw new IOException(command + " failed; see " + log);
    }
    return Files.readAllLines(log);
  }
}

package pcc.app.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcc.api.BadInputException;
import pcc.api.Plugin;
import pcc.app.assembly.Assembly;
import pcc.app.files.TextFile;
import pcc.app.files.WholeFile;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Provenance;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;
import pcc.app.yaml.YamlWriter;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.run.Draws;

/** {@code run.yaml}: what was fitted, by what, and how it went. */
final class RunRecord {
  static final String FILE = "run.yaml";

  /** The newest format of run folder that this version writes and reads. */
  private static final int FORMAT = 1;

  private static final Pattern FORMAT_LINE = Pattern.compile("(?m)^format: *(\\d{1,9})");

  /**
   * When the stages of a fit ended, in the process that finished it.
   *
   * @param resumed whether an earlier process did part of the sampling
   */
  record Timings(
      Instant started, Instant sampled, Instant finished, int threads, boolean resumed) {}

  private RunRecord() {}

  /** Reads a file that starts with {@link #header}, or refuses a newer format. */
  static Node.Mapping read(Path file) {
    refuseIfNewer(file);
    if (!TextFile.read(file).endsInNewline()) {
      throw new BadInputException(file + " is damaged; restore it from a copy, or fit again");
    }
    Node.Mapping record = YamlReader.read(file).mapping("the record of a run");
    record.require("format", "the record of a run").count("format", 1, FORMAT);
    return record;
  }

  /** Returns whether a file starts as {@link #header} does. */
  static boolean isRecord(Path file) {
    return Files.isRegularFile(file)
        && new String(WholeFile.read(file), UTF_8).startsWith("format: 1\nversions:\n  pcc: ");
  }

  /** Looks only at the format's own line, since the rest of a newer file could be anything. */
  static void refuseIfNewer(Path file) {
    Matcher format =
        FORMAT_LINE.matcher(Files.isRegularFile(file) ? TextFile.read(file).text() : "");
    if (format.find() && Integer.parseInt(format.group(1)) > FORMAT) {
      throw new BadInputException(
          "%s has format %s, from a newer pcc than this one (%s), which knows format %d; update pcc"
              .formatted(file, format.group(1), Provenance.pccVersion(), FORMAT));
    }
  }

  /** Returns the format and the versions of pcc and of each plugin used. */
  static Node.Mapping header(Assembly assembly) {
    return Node.Mapping.EMPTY
        .with("format", FORMAT)
        .with(
            "versions",
            Node.Mapping.EMPTY
                .with("pcc", Provenance.pccVersion())
                .with(
                    "plugins",
                    Node.listOf(assembly.plugins().stream().map(RunRecord::plugin).toList())));
  }

  static String write(Fitted fitted, Timings timings) {
    Assembly assembly = fitted.assembly();
    Node.Mapping status = Node.Mapping.EMPTY.with("status", fitted.status());
    return YamlWriter.write(
        header(assembly)
            .with("model", assembly.filled())
            .with("seed", assembly.seed())
            .with("data", data(assembly.tracks()))
            .with("engine", assembly.route().engine())
            .with("approximate", fitted.draws().map(Draws::approximate).orElse(false))
            .with("caveats", Node.listOf(assembly.model().caveats()))
            .with("java", Runtime.version())
            .with("timings", timings(timings))
            .with(
                "diagnostics",
                fitted.draws().map(draws -> diagnostics(status, draws)).orElse(status)));
  }

  private static Node plugin(Plugin plugin) {
    Provenance provenance = Provenance.of(plugin);
    return Node.Mapping.EMPTY
        .with("name", plugin.name())
        .with("kind", Kind.of(plugin).noun())
        .with("version", provenance.version())
        .with("jar", provenance.jar());
  }

  private static Node data(Tracks tracks) {
    List<Node.Mapping> files =
        tracks.sources().stream()
            .map(
                source ->
                    Node.Mapping.EMPTY
                        .with("file", source.file().toAbsolutePath())
                        .with("sha256", source.sha256()))
            .toList();
    return Node.Mapping.EMPTY
        .with("files", Node.listOf(files))
        .with("animals", Node.listOf(tracks.fixes().animals()))
        .with("fixes", tracks.fixes().size())
        .with("warnings", Node.listOf(tracks.warnings()));
  }

  private static Node timings(Timings timings) {
    return Node.Mapping.EMPTY
        .with("started", timings.started().truncatedTo(ChronoUnit.SECONDS))
        .with("sampling-seconds", seconds(timings.started(), timings.sampled()))
        .with("results-seconds", seconds(timings.sampled(), timings.finished()))
        .with("total-seconds", seconds(timings.started(), timings.finished()))
        .with("threads", timings.threads())
        .with("resumed", timings.resumed());
  }

  private static double seconds(Instant from, Instant to) {
    return Duration.between(from, to).toMillis() / 1000.0;
  }

  private static Node.Mapping diagnostics(Node.Mapping status, Draws draws) {
    Node.Mapping diagnostics =
        status
            .with("summary", draws.verdict().summary())
            .with("chains", draws.chains())
            .with("draws", draws.iterations())
            .with("stopped", word(draws.ending()))
            .with("divergences", draws.divergences())
            .with("densities", draws.effort().densities())
            .with("gradients", draws.effort().gradients())
            .with("surrogate-evaluations", draws.effort().surrogates());
    if (draws.surrogateAcceptance().isPresent()) {
      diagnostics =
          diagnostics.with("surrogate-acceptance", draws.surrogateAcceptance().getAsDouble());
    }
    Node.Mapping monitored = Node.Mapping.EMPTY;
    for (Map.Entry<String, Diagnostics> entry : draws.monitored().entrySet()) {
      if (entry.getValue().isDefined()) {
        monitored = monitored.with(entry.getKey(), figures(entry.getValue()));
      }
    }
    Node.Mapping statistics = Node.Mapping.EMPTY;
    for (Map.Entry<String, Double> entry : draws.statistics().entrySet()) {
      if (Double.isFinite(entry.getValue())) {
        statistics = statistics.with(entry.getKey(), entry.getValue());
      }
    }
    return diagnostics
        .with("monitored", monitored)
        .with("statistics", statistics)
        .with("advice", Node.listOf(draws.verdict().advice()))
        .with("notes", Node.listOf(draws.notes()));
  }

  /** Returns saved positions with their diagnostics, and with what a record says of the sampler. */
  static Draws draws(Node.Mapping record, Assembly assembly, double[][][] positions) {
    Node.Mapping diagnostics = record.require("diagnostics", FILE).mapping("diagnostics");
    Map<String, Double> statistics = new TreeMap<>();
    for (Node.Entry entry : diagnostics.require("statistics", FILE).mapping(FILE).entries()) {
      statistics.put(entry.key(), entry.value().number(entry.key()));
    }
    Draws bare = Draws.of(positions, assembly.sampler().plugin().isApproximate());
    return new Draws(
        positions,
        bare.approximate(),
        Monitoring.of(assembly.unknowns()).diagnose(bare),
        statistics,
        bare.effort(),
        bare.ending(),
        diagnostics.require("notes", FILE).asList().stream().map(n -> n.text("notes")).toList());
  }

  private static Node figures(Diagnostics diagnostics) {
    return Node.Mapping.EMPTY
        .with("rhat", Math.rint(1e4 * diagnostics.rhat()) / 1e4)
        .with("ess-bulk", Math.rint(diagnostics.essBulk()))
        .with("ess-tail", Math.rint(diagnostics.essTail()));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

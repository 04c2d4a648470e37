package pcc.app.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import pcc.app.files.TextFile;
import pcc.app.files.WholeFile;
import pcc.app.yaml.Node;
import pcc.app.yaml.Trees;

/**
 * The state of a finished run from the first release, which kept no checksums. It is compared with
 * what the rest of the folder says of the same fit.
 *
 * @param record {@code run.yaml}
 */
record UnsummedState(Path run, Path state, Node.Mapping record) {
  private static final String FRAME = "model-frame.csv";

  /** Returns a file that is seen to be damaged, given the model in {@code fit.yaml}. */
  Optional<String> damaged(Node model) {
    Node.Mapping recorded = record.require("model", RunRecord.FILE).mapping("model");
    Map<String, String> saved = Trees.leaves(model);
    for (Map.Entry<String, String> leaf :
        Trees.leaves(recorded.without("data").without("predict")).entrySet()) {
      String value = saved.getOrDefault(leaf.getKey(), "");
      if (!value.matches("table-\\d+\\.csv")) {
        if (!Trees.same(value, leaf.getValue())) {
          return Optional.of(RunState.FIT);
        }
      } else if (isCutFrom(state.resolve(value), leaf.getValue())) {
        return Optional.of(value);
      }
    }
    return hasWholeFrame(Trees.leaves(recorded)) ? Optional.empty() : Optional.of(FRAME);
  }

  /** Only an original that is still in its place, and is older than the fit, can tell. */
  private boolean isCutFrom(Path copy, String original) {
    try {
      Path file = Path.of(original);
      Instant started = Instant.parse(Trees.leaves(record).getOrDefault("timings.started", ""));
      if (!Files.isRegularFile(file)
          || Files.getLastModifiedTime(file).toInstant().isAfter(started.plusSeconds(1))) {
        return false;
      }
      byte[] bytes = WholeFile.read(copy);
      byte[] whole = Files.readAllBytes(file);
      return bytes.length < whole.length && Arrays.mismatch(bytes, whole) == bytes.length;
    } catch (IOException | InvalidPathException | DateTimeParseException e) {
      return false;
    }
  }

  /**
   * The rows for the clock and the projection come last, and the frame makes sense without them.
   */
  private boolean hasWholeFrame(Map<String, String> model) {
    String frame = new String(WholeFile.read(state.resolve(FRAME)), UTF_8);
    String paths = startOfPaths();
    boolean dated = frame.contains("\nepoch,");
    return (dated || !paths.matches("(?s).*,\\d{4}-\\d\\d-\\d\\dT[^,]*(,[^,]*){5}"))
        && (frame.contains("\ncentre-lon,") || !paths.startsWith("id,time,lon,"))
        && (!dated
            || frame.contains("\ntime-zone,")
            || model.getOrDefault("data.time-zone", "UTC").equals("UTC"))
        && (!dated || frame.contains("\ndate-order,") || !model.containsKey("data.date-order"));
  }

  private String startOfPaths() {
    Path paths = run.resolve("paths.csv");
    if (!Files.isRegularFile(paths)) {
      return "";
    }
    try (BufferedReader lines = Files.newBufferedReader(paths, ISO_8859_1)) {
      return lines.readLine() + "\n" + lines.readLine();
    } catch (IOException e) {
      throw TextFile.cannotRead(paths, e);
    }
  }
}

package pcc.app.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import pcc.api.BadInputException;
import pcc.app.files.WholeFile;
import pcc.app.plugins.Registry;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;
import pcc.app.yaml.YamlWriter;

/** One simulation with its fits, and the file that keeps its measurements or why it failed. */
record Replicate(Cell cell, int number, Path file) {
  private static final String FAILURE = "failure";
  private static final String MEASURED = "measured";

  /** What a replicate came to. Without a failure, it has measurements. */
  record Outcome(Map<String, Double> measured, Optional<String> failure) {}

  boolean isDone() {
    return Files.exists(file);
  }

  /** Runs and saves it. A failure is saved too, since it would only fail again. */
  void run(Experiment experiment, Registry registry) {
    Node.Mapping record = Node.Mapping.EMPTY.with("format", 1);
    try {
      Node.Mapping measured = Node.Mapping.EMPTY;
      for (Map.Entry<String, Double> entry :
          experiment.prepare(cell, number, registry).get().entrySet()) {
        if (!Double.isFinite(entry.getValue())) {
          throw new BadInputException(entry.getKey() + " could not be computed");
        }
        measured = measured.with(entry.getKey(), entry.getValue());
      }
      record = record.with(MEASURED, measured);
    } catch (RuntimeException e) {
      record =
          record.with(
              FAILURE,
              e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString());
    }
    WholeFile.write(file, YamlWriter.write(record));
  }

  Outcome read() {
    Node.Mapping record = YamlReader.read(file).mapping("replicate");
    Map<String, Double> measured = new LinkedHashMap<>();
    record
        .find(MEASURED)
        .orElse(Node.Mapping.EMPTY)
        .mapping(MEASURED)
        .entries()
        .forEach(entry -> measured.put(entry.key(), entry.value().number(entry.key())));
    return new Outcome(measured, record.find(FAILURE).map(node -> node.text(FAILURE)));
  }
}

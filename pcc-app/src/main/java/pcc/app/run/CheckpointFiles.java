package pcc.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcc.app.files.OutputFolder;
import pcc.app.files.TextFile;
import pcc.app.files.WholeFile;
import pcc.mcmc.sampler.run.CheckpointStore;

/** Keeps each piece of a checkpoint as a file in one folder. */
record CheckpointFiles(Path folder) implements CheckpointStore {
  private static final String ENDING = ".checkpoint";
  private static final long DEFAULT_MILLISECONDS = 3000;

  @Override
  public Optional<byte[]> read(String name) {
    Path file = folder.resolve(name + ENDING);
    return Files.exists(file) ? Optional.of(WholeFile.read(file)) : Optional.empty();
  }

  @Override
  public void write(String name, byte[] bytes) {
    WholeFile.write(folder.resolve(name + ENDING), bytes);
  }

  @Override
  public Duration interval() {
    return Duration.ofMillis(Long.getLong("pcc.checkpoint.ms", DEFAULT_MILLISECONDS));
  }

  boolean isEmpty() {
    return files().isEmpty();
  }

  /**
   * Deletes every piece. Draws go last, so an interruption leaves no checkpoint that lacks them.
   */
  void clear() {
    files().forEach(OutputFolder::delete);
  }

  private List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  String.valueOf(file.getFileName()).matches("(state|draws-[\\d-]+)\\" + ENDING))
          .sorted(Comparator.reverseOrder())
          .toList();
    } catch (IOException e) {
      throw TextFile.cannotRead(folder, e);
    }
  }
}

package pcc.app.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.files.Checksums;
import pcc.app.files.OutputFolder;
import pcc.app.files.WholeFile;

/**
 * The folder that a study's shards share. A rerun replaces the summary, but only if pcc wrote it.
 *
 * @param force whether to replace other files of the same names too
 */
record StudyFolder(Path path, boolean force) {
  static final String REPLICATES = "replicates";

  /** How summary.csv, replicates.csv and report.html start. */
  private static final Pattern OUR_START =
      Pattern.compile(
          ".*,replicates,unconverged,failed\n|(.*,)?replicate,(.*,)?failure\n"
              + "|(?s:<!DOCTYPE html>.{0,2000}<title>Study: )");

  /** Refuses a folder in which the summary would replace someone else's files. */
  void claim() {
    if (!Files.isDirectory(replicates())) {
      requireOurs();
    }
    locked(
        () -> {
          requireOurs();
          return "";
        });
  }

  /** Runs what writes the summary. Shards that end together take turns. */
  String summarise(Supplier<String> writer) {
    return locked(
        () -> {
          requireOurs();
          OutputFolder.delete(checksums());
          String text = writer.get();
          Checksums.of(path, StudyResults.NAMES).write(checksums());
          return text;
        });
  }

  private Path replicates() {
    return path.resolve(REPLICATES);
  }

  private Path checksums() {
    return replicates().resolve(".pcc-checksums");
  }

  private void requireOurs() {
    Optional<Checksums> sums = Checksums.read(checksums());
    for (String name : force ? List.<String>of() : StudyResults.NAMES) {
      if (Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)
          && !sums.map(known -> known.matches(path, name)).orElseGet(() -> looksOurs(name))) {
        throw new BadInputException(
            "%s holds results (%s) that are not a study's, or were changed since; choose another --out, or add --force"
                .formatted(path, name));
      }
    }
  }

  /** The first release kept no checksums, and nor does a summary that was interrupted. */
  private boolean looksOurs(String name) {
    if (!Files.isDirectory(replicates()) || !Files.isRegularFile(path.resolve(name))) {
      return false;
    }
    try (Stream<Path> files = Files.list(replicates())) {
      return files.anyMatch(
              f -> String.valueOf(f.getFileName()).matches("[\\da-f]{16}-\\d+\\.yaml"))
          && OUR_START.matcher(new String(WholeFile.read(path.resolve(name)), UTF_8)).lookingAt();
    } catch (IOException e) {
      throw OutputFolder.cannotChange(path, e);
    }
  }

  private String locked(Supplier<String> action) {
    try {
      Path lock = Files.createDirectories(replicates()).resolve(".lock");
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        return action.get();
      }
    } catch (IOException e) {
      throw OutputFolder.cannotChange(path, e);
    }
  }
}

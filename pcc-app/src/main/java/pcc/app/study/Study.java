package pcc.app.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import pcc.api.BadInputException;
import pcc.app.files.OutputFolder;
import pcc.app.plugins.Registry;
import pcc.app.threads.Parallel;
import pcc.app.words.Plural;

/** Runs the replicates that a folder lacks, and summarises them once all are there. */
public final class Study {
  private static final String REPLICATES = "replicates";

  private final StudyFile file;
  private final Experiment experiment;
  private final Registry registry;
  private final Path folder;
  private final List<Replicate> replicates = new ArrayList<>();

  /** Plans a study. It tries each cell's models, so that bad input shows before any fit. */
  public Study(StudyFile file, Registry registry, Path folder) {
    this.file = file;
    this.registry = registry;
    this.folder = folder;
    experiment = file.experiment();
    List<Cell> cells = file.cells();
    cells.forEach(cell -> experiment.prepare(cell, 1, registry));
    List<String> names = cells.stream().map(cell -> cell.fingerprint(experiment.name())).toList();
    for (int number = 1; number <= file.replicates(); number++) {
      for (int c = 0; c < cells.size(); c++) {
        replicates.add(
            new Replicate(
                cells.get(c),
                number,
                folder.resolve(REPLICATES).resolve(names.get(c) + "-" + number + ".yaml")));
      }
    }
  }

  /**
   * Runs one shard's missing replicates, and returns a few lines for people.
   *
   * @param force whether to replace results in the folder that are not a study's
   * @param progress told how many are done, of how many
   */
  public String run(
      Shard shard, int threads, boolean force, BiConsumer<Integer, Integer> progress) {
    claim(force);
    List<Replicate> missing =
        shard.of(replicates).stream().filter(replicate -> !replicate.isDone()).toList();
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    // Replicates differ in length, so each thread takes whichever is next when it is free.
    Parallel.run(
        missing.size(),
        threads,
        () ->
            turn -> {
              for (int k = next.getAndIncrement(); k < missing.size(); k = next.getAndIncrement()) {
                missing.get(k).run(experiment, registry);
                progress.accept(done.incrementAndGet(), missing.size());
              }
            });
    String ran =
        "Ran " + Plural.count(missing.size(), "replicate") + " of " + replicates.size() + ".\n";
    long absent = replicates.stream().filter(replicate -> !replicate.isDone()).count();
    return ran
        + (absent == 0
            ? summarise()
            : "Other shards have " + absent + " to go. The last to finish writes the summary.\n");
  }

  private void claim(boolean force) {
    if (Files.isDirectory(folder.resolve(REPLICATES))) {
      return;
    }
    Optional<String> taken =
        StudyResults.NAMES.stream().filter(name -> Files.exists(folder.resolve(name))).findFirst();
    if (taken.isPresent() && !force) {
      throw new BadInputException(
          "%s holds results (%s) that are not a study's; choose another --out, or add --force"
              .formatted(folder, taken.get()));
    }
    try {
      Files.createDirectories(folder.resolve(REPLICATES));
    } catch (IOException e) {
      throw OutputFolder.cannotChange(folder, e);
    }
  }

  /** Shards that end together take turns, and write the same bytes. */
  private String summarise() {
    Path lock = folder.resolve(REPLICATES).resolve(".lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      return new StudyResults(file.variedNames(), experiment, replicates).write(folder);
    } catch (IOException e) {
      throw OutputFolder.cannotChange(folder, e);
    }
  }
}

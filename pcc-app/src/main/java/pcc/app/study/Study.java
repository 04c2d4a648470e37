package pcc.app.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import pcc.app.plugins.Registry;
import pcc.app.threads.Parallel;
import pcc.app.words.Plural;

/** Runs the replicates that a folder lacks, and summarises them once all are there. */
public final class Study {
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
                folder
                    .resolve(StudyFolder.REPLICATES)
                    .resolve(names.get(c) + "-" + number + ".yaml")));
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
    StudyFolder shared = new StudyFolder(folder, force);
    shared.claim();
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
            ? shared.summarise(
                () -> new StudyResults(file.variedNames(), experiment, replicates).write(folder))
            : "Other shards have " + absent + " to go. The last to finish writes the summary.\n");
  }
}

package pcc.app.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.files.WholeFile;
import pcc.app.plugins.Registry;
import pcc.app.tracks.SavedTracks;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlWriter;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.sampler.run.Draws;

/**
 * The {@code state} folder of a run. It holds all that resuming and predicting need, and refers to
 * nothing outside itself.
 */
final class RunState {
  private static final String FOLDER = "state";
  private static final String FIT = "fit.yaml";
  private static final String POSITIONS = "positions.bin";

  private final Path run;
  private final Path folder;

  RunState(Path run) {
    this.run = run;
    this.folder = run.resolve(FOLDER);
  }

  /** Returns the files that a model's state has, as named from the run folder. */
  static List<String> files(Assembly assembly) {
    List<String> files = new ArrayList<>(List.of(FIT, POSITIONS));
    files.addAll(SavedTracks.FILES);
    IntStream.range(0, assembly.tables().size()).forEach(k -> files.add(tableName(k)));
    return files.stream().map(name -> FOLDER + "/" + name).toList();
  }

  /** Returns whether an output is part of the state. */
  static boolean holds(String output) {
    return output.startsWith(FOLDER + "/");
  }

  /** Returns whether a fit has started here. */
  boolean exists() {
    return Files.exists(record());
  }

  CheckpointFiles checkpoints() {
    return new CheckpointFiles(folder);
  }

  Path record() {
    return folder.resolve(FIT);
  }

  /** Saves the model and its data. The model goes last, to mark the rest as complete. */
  void start(Assembly assembly) {
    SavedTracks.write(assembly.tracks(), folder);
    for (int k = 0; k < assembly.tables().size(); k++) {
      WholeFile.write(folder.resolve(tableName(k)), WholeFile.read(assembly.tables().get(k)));
    }
    Node.Mapping fit = RunRecord.header(assembly).with("model", portableModel(assembly));
    WholeFile.write(record(), YamlWriter.write(fit));
  }

  void finish(Draws draws) {
    PositionsFile.write(folder.resolve(POSITIONS), draws.positions());
  }

  /** Reads the saved model, set to predict at the default times. */
  Assembly assembly(Registry registry) {
    Node model = RunRecord.read(record()).require("model", FIT);
    return Assembler.assemble(
        Description.of("run", folder, model), SavedTracks.read(folder), registry);
  }

  double[][][] positions(int dimension) {
    return PositionsFile.read(folder.resolve(POSITIONS), dimension);
  }

  /** Refuses a model that would not give the draws of the one that started here. */
  void requireSame(Assembly assembly) {
    Node.Mapping saved = RunRecord.read(record());
    Node.Mapping model = saved.require("model", FIT).mapping("model");
    Optional<String> change =
        dataChange(SavedTracks.read(folder), assembly.tracks())
            .or(
                () ->
                    Trees.difference(model, portableModel(assembly))
                        .map(where -> "the model has changed: " + where))
            .or(() -> tableChange(assembly))
            .or(
                () ->
                    Trees.difference(saved.without("model"), RunRecord.header(assembly))
                        .map(where -> "the software has changed: " + where));
    if (change.isPresent()) {
      throw new BadInputException(
          "cannot resume %s, because %s. Undo that, choose another --out, or start again with --force."
              .formatted(run, change.get()));
    }
  }

  private static Optional<String> dataChange(Tracks saved, Tracks current) {
    Fixes was = saved.fixes();
    Fixes now = current.fixes();
    if (was.size() != now.size()) {
      return Optional.of("the data has changed from " + was.size() + " fixes to " + now.size());
    }
    return saved.hasSameFixes(current)
        ? Optional.empty()
        : Optional.of("the data has changed: a fix has another animal, time, position or error");
  }

  private Optional<String> tableChange(Assembly assembly) {
    List<Path> tables = assembly.tables();
    return IntStream.range(0, tables.size())
        .filter(
            k ->
                !Arrays.equals(
                    WholeFile.read(tables.get(k)), WholeFile.read(folder.resolve(tableName(k)))))
        .mapToObj(k -> "the model's table " + tables.get(k) + " has changed")
        .findFirst();
  }

  /** Returns what decides the draws, with each table named by its copy. */
  private static Node portableModel(Assembly assembly) {
    List<String> tables = assembly.tables().stream().map(Path::toString).toList();
    return Trees.replace(
        assembly.filled().without("data").without("predict"),
        text -> tables.contains(text) ? tableName(tables.indexOf(text)) : text);
  }

  private static String tableName(int index) {
    return "table-" + (index + 1) + ".csv";
  }
}

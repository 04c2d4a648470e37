package pcc.app.run;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import pcc.app.files.Checksums;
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
  static final String FIT = "fit.yaml";

  private static final String FOLDER = "state";
  private static final String CHECKSUMS = "checksums.csv";
  private static final String LEARNT = "learnt.bin";
  private static final String POSITIONS = "positions.bin";

  private final Path run;
  private final Path folder;

  RunState(Path run) {
    this.run = run;
    this.folder = run.resolve(FOLDER);
  }

  /** Returns the files that a model's state has, as named from the run folder. */
  static List<String> files(Assembly assembly) {
    List<String> files = new ArrayList<>(List.of(FIT, POSITIONS, LEARNT));
    files.addAll(inputs(assembly));
    files.add(CHECKSUMS);
    return files.stream().map(name -> FOLDER + "/" + name).toList();
  }

  private static List<String> inputs(Assembly assembly) {
    List<String> files = new ArrayList<>(SavedTracks.FILES);
    IntStream.range(0, assembly.tables().size()).forEach(k -> files.add(tableName(k)));
    return files;
  }

  /** Returns whether an output is part of the state. */
  static boolean holds(String output) {
    return output.startsWith(FOLDER + "/");
  }

  /** Returns whether an output is a file of the state that pcc saved before it began to sample. */
  boolean saved(String output) {
    if (!holds(output)) {
      return false;
    }
    String name = output.substring(FOLDER.length() + 1);
    return Checksums.read(folder.resolve(CHECKSUMS))
        .map(
            sums ->
                name.equals(CHECKSUMS)
                    || (sums.names().isEmpty() && !name.equals(FIT))
                    || sums.matches(folder, name))
        .orElseGet(() -> !name.equals(CHECKSUMS) && RunRecord.isRecord(record()));
  }

  /** Returns whether the draws are saved, after which the results are written. */
  boolean isSampled() {
    return Files.exists(folder.resolve(POSITIONS));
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

  /**
   * Saves the model, its data and what it has learnt. An empty list of checksums goes first, to
   * mark what follows as ours, and the model goes last, to mark the rest as complete.
   */
  void start(Assembly assembly) {
    Checksums.of(folder, List.of()).write(folder.resolve(CHECKSUMS));
    SavedTracks.write(assembly.tracks(), folder);
    for (int k = 0; k < assembly.tables().size(); k++) {
      WholeFile.write(folder.resolve(tableName(k)), WholeFile.read(assembly.tables().get(k)));
    }
    List<String> names = inputs(assembly);
    if (!assembly.learnt().isEmpty()) {
      LearntFile.write(folder.resolve(LEARNT), assembly.learnt());
      names.add(LEARNT);
    }
    Node.Mapping fit =
        RunRecord.header(assembly)
            .with("checksums", CHECKSUMS)
            .with("model", portableModel(assembly));
    byte[] text = YamlWriter.write(fit).getBytes(UTF_8);
    Checksums.of(folder, names).with(FIT, text).write(folder.resolve(CHECKSUMS));
    WholeFile.write(record(), text);
  }

  void finish(Draws draws) {
    PositionsFile.write(folder.resolve(POSITIONS), draws.positions());
  }

  /** Reads the saved model, set to predict at the default times. */
  Assembly assembly(Registry registry) {
    Node model = checked().require("model", FIT);
    return withLearnt(
        Assembler.assemble(
            Description.of("run", folder, model), SavedTracks.read(folder), registry));
  }

  /** Gives a model what it learnt when it started here, once the state has been checked. */
  Assembly withLearnt(Assembly assembly) {
    boolean listed =
        Checksums.read(folder.resolve(CHECKSUMS))
            .filter(s -> s.names().contains(LEARNT))
            .isPresent();
    return listed ? assembly.withLearnt(LearntFile.read(folder.resolve(LEARNT))) : assembly;
  }

  /** Returns {@code fit.yaml}, or refuses a state that is not as it was saved. */
  private Node.Mapping checked() {
    Optional<Checksums> sums = Checksums.read(folder.resolve(CHECKSUMS));
    if (sums.isPresent()) {
      // The model's row is the last, so a list that has it is whole.
      if (!sums.get().names().contains(FIT)) {
        throw damaged(CHECKSUMS);
      }
      for (String name : sums.get().names()) {
        if (!sums.get().matches(folder, name)) {
          throw damaged(name);
        }
      }
      return RunRecord.read(record());
    }
    Node.Mapping fit = RunRecord.read(record());
    Path finished = run.resolve(RunRecord.FILE);
    if (fit.find("checksums").isPresent()) {
      throw damaged(CHECKSUMS);
    } else if (Files.exists(finished)) {
      Optional<String> name =
          new UnsummedState(run, folder, RunRecord.read(finished))
              .damaged(fit.find("model").orElse(Node.Mapping.EMPTY));
      if (name.isPresent()) {
        throw damaged(name.get());
      }
    }
    return fit;
  }

  private BadInputException damaged(String name) {
    return new BadInputException(
        folder.resolve(name)
            + " is damaged or missing, or was changed after the fit began; restore the 'state'"
            + " folder from a copy, or fit again with --force");
  }

  double[][][] positions(int dimension) {
    return PositionsFile.read(folder.resolve(POSITIONS), dimension);
  }

  /** Refuses a model that would not give the draws of the one that started here. */
  void requireSame(Assembly assembly) {
    Node.Mapping saved = checked();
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
                    Trees.difference(
                            saved.without("model").without("checksums"), RunRecord.header(assembly))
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
        : Optional.of(
            "the data has changed: a fix has another animal, time, position or error, or another value of a covariate");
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

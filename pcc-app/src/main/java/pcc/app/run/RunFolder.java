package pcc.app.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import pcc.api.BadInputException;
import pcc.app.assembly.Assembly;
import pcc.app.files.OutputFolder;
import pcc.app.files.WholeFile;
import pcc.app.log.Stage;
import pcc.app.plugins.Registry;
import pcc.app.report.Report;
import pcc.app.tables.ResultFiles;
import pcc.app.yaml.Node;

/**
 * The folder of one fit. Its state is saved before sampling, checkpoints follow, then the results.
 * {@code run.yaml} is deleted first and written last, so it marks a run that is finished and whole.
 */
public final class RunFolder {
  /** What to do about a fit that is in the folder already. */
  public enum Earlier {
    REFUSE,
    RESUME,
    REPLACE
  }

  private final Path path;
  private final Path record;
  private final RunState state;

  public RunFolder(Path path) {
    this.path = path;
    this.record = path.resolve(RunRecord.FILE);
    this.state = new RunState(path);
  }

  /** Fits a model here, having first checked everything that could lose its results. */
  public Fitted fit(Assembly assembly, Earlier earlier, Execution execution) {
    Footprint footprint = new Footprint(assembly);
    footprint.requireMemory();
    footprint.requireSavableDraws();
    try (OutputFolder folder = OutputFolder.open(path, outputs(assembly), assembly.inputs())) {
      RunRecord.refuseIfNewer(record);
      RunRecord.refuseIfNewer(state.record());
      boolean resuming = earlier == Earlier.RESUME && state.exists();
      if (resuming) {
        state.requireSame(assembly);
        if (Files.exists(record)) {
          execution.notes().accept(path + " is finished already, so nothing in it was changed.");
          return finished(state.withLearnt(assembly), execution.threads());
        }
        requireNoStrangers(assembly, folder);
      } else if (earlier != Earlier.REPLACE) {
        requireNoResults(folder);
      }
      folder.requireSpace(footprint.disk());
      boolean continues = resuming && !state.checkpoints().isEmpty();
      if (earlier == Earlier.RESUME) {
        execution
            .notes()
            .accept(
                continues
                    ? "Resuming from the checkpoint."
                    : "There is no checkpoint in "
                        + path
                        + ", so the fit starts from the beginning.");
      }
      Instant started = Instant.now();
      Assembly learnt = Fitted.prepare(resuming ? state.withLearnt(assembly) : assembly, execution);
      if (!resuming) {
        if (earlier != Earlier.REPLACE) {
          requireNoResults(folder);
        }
        state.checkpoints().clear();
        folder.clear();
        state.start(learnt);
      }
      Fitted fitted = Stage.get("Fitting", () -> Fitted.of(learnt, execution, state.checkpoints()));
      if (earlier != Earlier.REPLACE) {
        requireNoStrangers(assembly, folder);
      }
      return complete(fitted, execution, started, continues);
    }
  }

  /** A start that left no checkpoint and no result holds nothing worth keeping. */
  private void requireNoResults(OutputFolder folder) {
    if (Files.notExists(record) && !state.checkpoints().isEmpty()) {
      throw new BadInputException(
          path
              + " holds an unfinished fit; add --resume to go on with it, or --force to start"
              + " again");
    }
    folder.requireUnused(folder.existing().stream().allMatch(state::saved));
  }

  /** Results are written only once the draws are saved, so any that come sooner are not ours. */
  private void requireNoStrangers(Assembly assembly, OutputFolder folder) {
    for (String name : folder.existing()) {
      if (!RunState.holds(name) && !state.isSampled() && !assembly.isFixed()) {
        throw new BadInputException(
            "the results would replace %s, which this fit did not write; move it, and go on with --resume"
                .formatted(path.resolve(name)));
      }
    }
  }

  private Fitted complete(Fitted fitted, Execution execution, Instant started, boolean resumed) {
    Instant sampled = Instant.now();
    fitted.draws().ifPresent(state::finish);
    execution.notes().accept("Finding the paths and writing the results.");
    Stage.run("Finding the paths", fitted::results);
    Stage.run("Writing the tables", () -> ResultFiles.write(fitted.results(), path));
    Stage.run("Writing the report", () -> Report.write(fitted.results(), fitted.findings(), path));
    RunRecord.Timings timings =
        new RunRecord.Timings(started, sampled, Instant.now(), execution.threads(), resumed);
    WholeFile.write(record, RunRecord.write(fitted, timings));
    state.checkpoints().clear();
    return fitted;
  }

  /** Reads the finished fit that is here. */
  public Fitted open(Registry registry, int threads) {
    RunRecord.refuseIfNewer(record);
    RunRecord.refuseIfNewer(state.record());
    if (!Files.exists(record)) {
      throw new BadInputException(
          state.exists()
              ? path + " holds an unfinished fit; finish it with 'pcc fit --resume'"
              : path + " is not a run folder, as it has no run.yaml; give the --out of 'pcc fit'");
    } else if (!state.exists()) {
      throw new BadInputException(path + " has lost its 'state' folder; restore it, or fit again");
    }
    return finished(state.assembly(registry), threads);
  }

  private Fitted finished(Assembly assembly, int threads) {
    Node.Mapping written = RunRecord.read(record);
    if (assembly.isFixed()) {
      return new Fitted(assembly, null, threads);
    }
    double[][][] positions = state.positions(assembly.unknowns().dimension());
    return new Fitted(assembly, RunRecord.draws(written, assembly, positions), threads);
  }

  /** Refuses to write other results into a run folder. */
  public static void refuseAsDestination(Path out) {
    if (new RunState(out).exists()) {
      throw new BadInputException(
          out + " is a run folder, whose files belong together; choose another --out");
    }
  }

  /** Writes paths, ties and distances to a folder that is not a run's. */
  public static void writePredictions(Fitted fitted, Path out, boolean force) {
    refuseAsDestination(out);

    try (OutputFolder folder =
        OutputFolder.open(out, ResultFiles.PREDICTIONS, fitted.assembly().inputs())) {
      folder.requireUnused(force);
      folder.requireSpace(new Footprint(fitted.assembly()).disk());
      fitted.results();
      folder.clear();
      ResultFiles.writePredictions(fitted.results(), out);
    }
  }

  private static List<String> outputs(Assembly assembly) {
    List<String> outputs = new ArrayList<>(List.of(RunRecord.FILE, Report.NAME));
    outputs.addAll(ResultFiles.NAMES);
    outputs.addAll(RunState.files(assembly));
    return outputs;
  }
}

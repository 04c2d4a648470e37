package pcc.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.Fit;
import pcc.app.FitOptions;
import pcc.app.MovementModel;
import pcc.app.assembly.Description;
import pcc.app.plugins.Registry;
import pcc.app.run.Execution;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
final class CommonOptions {
  static final String MODEL = "A YAML model file, or track files to fit with the defaults.";
  static final String FORCE = "Replace any results in the folder.";
  private static final String SIMPLE_LOGGER = "org.slf4j.simpleLogger.";

  @Option(
      names = "--set",
      paramLabel = "KEY.PATH=VALUE",
      description = "Change one value of the model, as in inertial.range=2h. May be repeated.")
  List<String> changes = new ArrayList<>();

  @Option(
      names = "--chain",
      paramLabel = "NAME",
      description = "Short for --set chain=NAME, as in --chain herd.")
  @Nullable String chain;

  @Option(names = "--seed", paramLabel = "N", description = "The seed, in place of the model's.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: all cores. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of plugin jars. May be repeated.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress. Results, warnings and errors still appear.")
  boolean quiet;

  private boolean verbose;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** slf4j-simple reads these when a logger is first made, which is after the options are read. */
  @Option(names = "--verbose", description = "Show the stages, their times and the plugins loaded.")
  void verbose(boolean wanted) {
    verbose = wanted;
    if (wanted) {
      Map.of("log.pcc", "debug", "showThreadName", "false", "showLogName", "false")
          .forEach((key, value) -> System.getProperties().putIfAbsent(SIMPLE_LOGGER + key, value));
    }
  }

  /** Returns standard output. */
  PrintWriter out() {
    return commandLine().getOut();
  }

  /** Returns a display on standard error, to be closed before results are printed. */
  Console console() {
    return new Console(commandLine().getErr(), quiet, verbose);
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }

  /** Returns the change of {@code --chain}, those of {@code --set}, then that of {@code --seed}. */
  List<String> assignments() {
    List<String> assignments = new ArrayList<>(changes);
    if (chain != null) {
      assignments.add(0, "chain=" + chain);
    }
    if (seed != null) {
      assignments.add("seed=" + seed);
    }
    return assignments;
  }

  MovementModel model(List<Path> files) {
    MovementModel model = MovementModel.read(files.toArray(Path[]::new)).withPlugins(plugins());
    for (String assignment : assignments()) {
      model = model.with(assignment);
    }
    return model;
  }

  Description description(List<Path> files) {
    Description description = Description.ofFiles(files);
    for (String assignment : assignments()) {
      description = description.with(assignment);
    }
    return description;
  }

  /** Opens a finished run, with the seed of {@code --seed} if there is one. */
  Fit finished(Path run) {
    Fit opened = Fit.open(run, plugins());
    return seed == null ? opened : opened.withSeed(seed);
  }

  int threads() {
    return Execution.checkedThreads(threads);
  }

  /**
   * Returns the installation's own folder of plugins, which its launcher names, then the user's.
   */
  Path[] plugins() {
    Stream<Path> installed =
        Stream.ofNullable(System.getProperty("pcc.plugins"))
            .map(Path::of)
            .filter(Files::isDirectory);
    return Stream.concat(installed, pluginFolders.stream()).toArray(Path[]::new);
  }

  Registry registry() {
    return Registry.load(List.of(plugins()));
  }

  FitOptions fitOptions(Console console, Path folder, boolean force) {
    FitOptions options =
        FitOptions.defaults().withThreads(threads).withListener(console).withFolder(folder);
    return force ? options.replacing() : options;
  }

  /** Refuses {@code --set} for a command that it cannot affect. */
  void refuseChanges(String reason) {
    if (!changes.isEmpty() || chain != null) {
      throw new BadInputException(
          (changes.isEmpty() ? "--chain" : "--set") + " does not apply here: " + reason);
    }
  }
}

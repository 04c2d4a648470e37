package pcc.app;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.log.Stage;
import pcc.app.plugins.Registry;
import pcc.app.run.Execution;
import pcc.app.run.Fitted;
import pcc.app.run.Likelihood;
import pcc.app.run.Outline;
import pcc.app.run.RunFolder;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;

/**
 * A model, with the keys of a model file. Immutable: each {@code with} method returns a copy.
 *
 * <p>Any method throws {@link pcc.api.BadInputException} for input that cannot be used. Most values
 * are checked only against the tracks, and so by {@link #describe}, {@link #logLikelihood} and
 * {@link #fit}.
 */
public final class MovementModel {
  private final Description description;
  private final @Nullable TrackSet tracks;
  private final List<Path> pluginFolders;

  private MovementModel(
      Description description, @Nullable TrackSet tracks, List<Path> pluginFolders) {
    this.description = description;
    this.tracks = tracks;
    this.pluginFolders = pluginFolders;
  }

  /** Returns the default model for some tracks. */
  public static MovementModel of(TrackSet tracks) {
    Description defaults = Description.of(tracks.source.name(), Path.of(""), Node.Mapping.EMPTY);
    return new MovementModel(defaults, null, List.of()).withTracks(tracks);
  }

  /** Reads one model file, or takes the default model for some track files. */
  public static MovementModel read(Path... files) {
    return new MovementModel(Description.ofFiles(List.of(files)), null, List.of());
  }

  /** Reads the text of a model file. Its paths are relative to the working folder. */
  public static MovementModel parse(String yaml) {
    Node tree = YamlReader.parse(yaml, "the model");
    return new MovementModel(Description.of("model", Path.of(""), tree), null, List.of());
  }

  /** Changes one value, as {@code --set} does: {@code with("inertial.range=2h")}. */
  public MovementModel with(String assignment) {
    boolean changesData = assignment.strip().matches("(?s)data\\s*[.=].*");
    return new MovementModel(
        description.with(assignment), changesData ? null : tracks, pluginFolders);
  }

  /** Uses these tracks in place of any that the model names. */
  public MovementModel withTracks(TrackSet tracks) {
    return new MovementModel(
        description.withDataOf(tracks.source, tracks.tracks), tracks, pluginFolders);
  }

  /** Uses the plugins in these folders of jars, besides those on the module path or class path. */
  public MovementModel withPlugins(Path... folders) {
    return new MovementModel(description, tracks, List.of(folders));
  }

  /** Returns the name of the file that the model came from, without its ending. */
  public String name() {
    return description.name();
  }

  /** Returns the tracks, which are read afresh unless {@link #withTracks} gave them. */
  public TrackSet tracks() {
    return tracks == null ? new TrackSet(description) : tracks;
  }

  /** Says what was understood of the data and the model, as {@code pcc check} does. */
  public String describe() {
    return describe(FitListener.NONE);
  }

  /** Says what was understood, and gives any warnings to a listener. */
  public String describe(FitListener listener) {
    Assembly assembly = assemble();
    Outline outline = new Outline(assembly);
    assembly.warnings().forEach(listener::warning);
    outline.warnings().forEach(listener::warning);
    return assembly.tracks().describe() + outline.text();
  }

  /** Returns the log-likelihood of a model with every parameter fixed. */
  public double logLikelihood() {
    return logLikelihood(FitListener.NONE);
  }

  /** Returns the log-likelihood, and gives any warnings to a listener. */
  public double logLikelihood(FitListener listener) {
    Assembly assembly = assemble();
    double logLikelihood = Likelihood.of(assembly, listener::warning);
    assembly.warnings().forEach(listener::warning);
    return logLikelihood;
  }

  /** Fits the model in memory, on all cores. */
  public Fit fit() {
    return fit(FitOptions.defaults());
  }

  /** Fits the model. With every parameter fixed, this only conditions on the fixes. */
  public Fit fit(FitOptions options) {
    Assembly assembly = assemble();
    Execution execution = options.execution();
    Fitted fitted =
        options
            .folder()
            .map(folder -> new RunFolder(folder).fit(assembly, options.earlier(), execution))
            .orElseGet(() -> Fitted.of(assembly, execution));
    return new Fit(fitted);
  }

  private Assembly assemble() {
    Registry registry = Registry.load(pluginFolders);
    TrackSet read = Stage.get("Reading the tracks", this::tracks);
    return Stage.get(
        "Assembling the model", () -> Assembler.assemble(description, read.tracks, registry));
  }
}

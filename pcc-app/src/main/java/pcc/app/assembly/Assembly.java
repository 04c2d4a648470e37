package pcc.app.assembly;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pcc.api.Plugin;
import pcc.api.kernel.Kernel;
import pcc.api.sampler.Sampler;
import pcc.app.plugins.Registry;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Unknowns;

/**
 * A description joined to tracks: all that a fit needs.
 *
 * @param engine the engine that was asked for
 * @param points where paths are wanted
 * @param filled a model file with every default filled in and every path in full
 * @param tables the files that plugins' settings name, as {@code filled} names them
 * @param inputs every file that was read
 * @param tableWarnings about the files just read, other than tracks
 */
public record Assembly(
    Description description,
    Registry registry,
    Tracks tracks,
    Unknowns unknowns,
    EngineChoice engine,
    Route route,
    Component<Sampler> sampler,
    Points points,
    long seed,
    Node.Mapping filled,
    List<Path> tables,
    List<Path> inputs,
    List<String> tableWarnings) {
  public Model model() {
    return unknowns.model();
  }

  /** Returns the kernels in the order of the model file. */
  public List<Component<Kernel>> written() {
    return model().written();
  }

  /**
   * Returns what plugins have learnt from preliminary fits, under their labels. At first it is
   * empty.
   */
  public Map<String, double[]> learnt() {
    Map<String, double[]> learnt = new LinkedHashMap<>();
    model().learners().stream()
        .filter(learner -> learner.values().learnt().length > 0)
        .forEach(learner -> learnt.put(learner.label(), learner.values().learnt()));
    return learnt;
  }

  /** Returns this model as it is once its plugins have learnt some numbers. */
  public Assembly withLearnt(Map<String, double[]> learnt) {
    if (learnt.isEmpty()) {
      return this;
    }
    Model taught = model().withLearnt(learnt);
    return new Assembly(
        description,
        registry,
        tracks,
        new Unknowns(taught),
        engine,
        Routes.choose(taught, engine),
        sampler,
        points,
        seed,
        filled,
        tables,
        inputs,
        tableWarnings);
  }

  /** Assembles another model, or this one for other tracks, with the same plugins at hand. */
  public Assembly reassembled(Description other, Tracks otherTracks) {
    return Assembler.assemble(other, otherTracks, registry);
  }

  /** Returns what the user should know about how the tracks and tables were read. */
  public List<String> warnings() {
    return Stream.concat(tracks.warnings().stream(), tableWarnings.stream()).toList();
  }

  /** Returns whether there is nothing to sample, so that a fit only conditions on the fixes. */
  public boolean isFixed() {
    return unknowns.dimension() == 0;
  }

  /** Returns this model with another {@code predict} section, and another seed for path draws. */
  public Assembly predicting(Node section, long newSeed) {
    Description asked =
        Description.of(
            description.name(), Path.of(""), Node.Mapping.EMPTY.with("predict", section));
    SettingsReader settings = new SettingsReader(asked, tracks);
    PredictSection predict = PredictSection.read(asked, tracks, settings);
    return new Assembly(
        description,
        registry,
        tracks,
        unknowns,
        engine,
        route,
        sampler,
        predict.points(),
        newSeed,
        filled.with("predict", predict.filled()),
        tables,
        Stream.concat(inputs.stream(), predict.file().stream()).toList(),
        settings.warnings());
  }

  /** Returns each plugin that a fit uses, once. */
  public List<Plugin> plugins() {
    return Stream.<Component<?>>concat(
            model().components().stream().skip(1), isFixed() ? Stream.of() : Stream.of(sampler))
        .<Plugin>map(Component::plugin)
        .distinct()
        .toList();
  }
}

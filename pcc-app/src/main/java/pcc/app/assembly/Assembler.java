package pcc.app.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcc.api.Plugin;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Stationary;
import pcc.api.network.NetworkPrior;
import pcc.api.sampler.Sampler;
import pcc.app.assembly.SettingsReader.Filled;
import pcc.app.geo.Position;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Noise;
import pcc.mcmc.model.Unknowns;

/**
 * Joins a description to tracks, fills in its defaults, and refuses a model that makes no sense.
 */
public final class Assembler {
  private static final String NO_NETWORK = "empty";

  private final Description description;
  private final Tracks tracks;
  private final Registry registry;
  private final SettingsReader settings;
  private final ChainSection section;

  private Assembler(Description description, Tracks tracks, Registry registry) {
    this.description = description;
    this.tracks = tracks;
    this.registry = registry;
    this.settings = new SettingsReader(description, tracks);
    this.section = new ChainSection(description, registry);
  }

  /** Assembles a model for the tracks that it names. */
  public static Assembly assemble(Description description, Registry registry) {
    return assemble(description, description.readTracks(), registry);
  }

  /** Assembles a model for any tracks. Defaults scale with these, and it needs no {@code data}. */
  public static Assembly assemble(Description description, Tracks tracks, Registry registry) {
    return new Assembler(description, tracks, registry).assemble();
  }

  private Assembly assemble() {
    Position origin = origin();
    Filled<Noise> noise = settings.read("noise", new Noise(), description.settings("noise"));
    List<Filled<Kernel>> chain = chain();
    List<Component<Kernel>> written = chain.stream().map(Filled::component).toList();
    Filled<NetworkPrior> network = network(written);
    Filled<ErrorModel> error = error();
    Filled<Sampler> sampler =
        read("sampler", Kind.SAMPLER, choice("sampler", "nuts", Kind.SAMPLER));
    PredictSection predict = PredictSection.read(description, tracks, settings);
    EngineSection engine = EngineSection.read(description, settings);
    long seed = description.seed();

    Position onPlane = tracks.plane().toPlane(origin.x(), origin.y());
    Model model =
        new Model(
            tracks.fixes(),
            new Model.Origin(onPlane.x(), onPlane.y()),
            noise.component(),
            written,
            network.component(),
            error.component());
    Route route = engine.route(model);

    Node.Mapping data = new DataSection(description).filled(tracks);
    Node.Mapping filled =
        (data.entries().isEmpty() ? data : Node.Mapping.EMPTY.with("data", data))
            .with("origin", Node.listOf(List.of(origin.x(), origin.y())))
            .with("noise", noise.settings())
            .with("chain", Node.listOf(chain.stream().map(Filled::named).toList()))
            .with("network", network.named())
            .with("error", error.named())
            .with("engine", engine.filled())
            .with("sampler", sampler.named())
            .with("predict", predict.filled())
            .with("seed", seed);
    return new Assembly(
        description,
        registry,
        tracks,
        new Unknowns(model),
        engine.choice(),
        route,
        sampler.component(),
        predict.points(),
        seed,
        filled,
        settings.tables(),
        inputs(predict),
        settings.warnings());
  }

  private List<Path> inputs(PredictSection predict) {
    List<Path> inputs = new ArrayList<>(settings.tables());
    tracks.sources().forEach(source -> inputs.add(source.file()));
    predict.file().ifPresent(inputs::add);
    description.modelFile().ifPresent(inputs::add);
    return List.copyOf(inputs);
  }

  /** Even the default is in the file's coordinates, so the filled-in model gives the same bits. */
  private Position origin() {
    Fixes fixes = tracks.wild().others();
    return description
        .section("origin")
        .map(this::position)
        .orElseGet(() -> tracks.plane().fromPlane(fixes.meanX(), fixes.meanY()));
  }

  private Position position(Node node) {
    List<Node> items = node.asList();
    if (items.size() != 2) {
      throw node.place().refuse("'origin' takes two numbers, " + tracks.plane().columns());
    }
    Position position = new Position(items.get(0).number("origin"), items.get(1).number("origin"));
    if (tracks.plane().isGeographic() && !position.couldBeDegrees()) {
      throw node.place().refuse("'origin' takes [lon, lat] in degrees, as the fixes have them");
    }
    return position;
  }

  private List<Filled<Kernel>> chain() {

    List<Filled<Kernel>> chain = new ArrayList<>();
    section.kernels().forEach((label, choice) -> chain.add(read(label, Kind.KERNEL, choice)));
    if (chain.stream().map(Filled::component).noneMatch(Assembler::spreadsOverTime)) {
      throw section
          .place()
          .refuse(
              "no kernel of this chain smooths or integrates, so its paths would be white noise;"
                  + " add 'brownian', or a smoother such as 'inertial'");
    }
    requireScalersOnMovement(chain.stream().map(Filled::component).toList());
    return chain;
  }

  private void requireScalersOnMovement(List<Component<Kernel>> chain) {
    chain.stream()
        .dropWhile(
            kernel ->
                !(kernel.plugin() instanceof Integrator || kernel.plugin() instanceof Stationary))
        .filter(kernel -> kernel.plugin() instanceof Scaler)
        .findFirst()
        .ifPresent(
            scaler -> {
              throw section
                  .place()
                  .refuse(
                      "'%s' stands where it would multiply the animals' positions, not their speed; write it first in the chain"
                          .formatted(scaler.label()));
            });
  }

  private static boolean spreadsOverTime(Component<Kernel> kernel) {
    return kernel.plugin() instanceof GeneralKernel general
        ? general.lags(kernel.values()).isPresent()
        : !(kernel.plugin() instanceof Mixer);
  }

  private Filled<NetworkPrior> network(List<Component<Kernel>> chain) {
    int animals = tracks.fixes().animals().size();
    boolean used = chain.stream().anyMatch(kernel -> kernel.plugin().usesNetwork());
    String fallback =
        !used || animals == 1 ? NO_NETWORK : animals == 2 ? "random-walk" : "latent-space";
    Choice choice = choice("network", fallback, Kind.NETWORK);
    NetworkPrior prior = choice.place().blame(() -> registry.get(Kind.NETWORK, choice.name()));
    if (!prior.name().equals(NO_NETWORK) && (!used || animals == 1)) {
      throw choice.place().refuse(used ? noPair(prior) : unused(prior));
    }
    Filled<NetworkPrior> network = settings.read("network", prior, choice);
    choice
        .place()
        .blame(() -> prior.forGroup(tracks.fixes().group(), network.component().values()));
    return network;
  }

  private String noPair(NetworkPrior prior) {
    return "the network '%s' needs two animals or more, but the data has only '%s'; add animals, or set 'network: empty'"
        .formatted(prior.name(), tracks.fixes().animals().get(0));
  }

  private String unused(NetworkPrior prior) {
    List<String> users =
        registry.all(Kind.KERNEL).stream().filter(Kernel::usesNetwork).map(Plugin::name).toList();
    return "no kernel of the chain uses the network '%s'; add one that does (%s), or set 'network: empty'"
        .formatted(prior.name(), String.join(", ", users));
  }

  private Filled<ErrorModel> error() {
    Choice choice = choice("error", defaultError(), Kind.ERROR);
    Filled<ErrorModel> error = read("error", Kind.ERROR, choice);
    Component<ErrorModel> model = error.component();
    choice.place().blame(() -> model.plugin().forFixes(tracks.fixes().accuracy(), model.values()));
    return error;
  }

  /** A scale that is set with no power is that of {@code reported}, so it keeps its meaning. */
  private String defaultError() {
    List<String> set = description.edits("error").stream().map(Edit::head).toList();
    boolean scaleAlone = set.contains("scale") && !set.contains("power");
    return tracks.hasArgosErrors() && !scaleAlone
        ? "adjusted"
        : tracks.hasErrors() ? "reported" : "gaussian";
  }

  private Choice choice(String key, String fallback, Kind<?> kind) {
    // A preset's network is of no use to one animal, or to a chain that was made independent.
    Optional<Node> brought = fallback.equals(NO_NETWORK) ? Optional.empty() : section.brought(key);
    return description.choice(key, brought, fallback, registry.names(kind));
  }

  private <P extends Plugin> Filled<P> read(String label, Kind<P> kind, Choice choice) {
    return settings.read(
        label, choice.place().blame(() -> registry.get(kind, choice.name())), choice);
  }
}

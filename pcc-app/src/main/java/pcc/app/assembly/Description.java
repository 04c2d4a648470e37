package pcc.app.assembly;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;
import pcc.app.yaml.YamlReader;

/**
 * A model as it was written, apart from any data, with the changes asked for since. Immutable.
 * {@link Assembler} joins it to any {@link Tracks}.
 */
public final class Description {
  /** The keys of a model file. */
  public static final List<String> KEYS =
      List.of(
          "data",
          "origin",
          "noise",
          "chain",
          "network",
          "error",
          "engine",
          "sampler",
          "predict",
          "simulate",
          "seed");

  /** The keys that go with a chain, and so are given up with it. */
  static final List<String> BROUGHT = List.of("network", "engine", "sampler");

  private final ModelSource source;
  private final Node.Mapping root;
  private final List<Edit> edits;
  private final boolean independent;

  private Description(
      ModelSource source, Node.Mapping root, List<Edit> edits, boolean independent) {
    this.source = source;
    this.root = root;
    this.edits = edits;
    this.independent = independent;
  }

  /** Takes a tree as a model, whose relative paths start in a folder. */
  public static Description of(String name, Path folder, Node tree) {
    return of(new ModelSource(name, folder, Optional.empty()), tree);
  }

  private static Description of(ModelSource source, Node tree) {
    if (!(tree instanceof Node.Mapping root)) {
      throw tree.place()
          .refuse(
              "a model needs 'key: value' lines, such as 'data: tracks.csv', not " + tree.shown());
    }
    return new Description(source, root.allowing(KEYS, "a model file"), List.of(), false);
  }

  /** Reads a model file, or the model in a run's {@code run.yaml}. */
  public static Description read(Path file) {
    Node tree = YamlReader.read(file);
    if (tree instanceof Node.Mapping record && record.find("format").isPresent()) {
      tree = record.find("model").orElse(tree);
    }
    return of(ModelSource.of(file), tree);
  }

  /** Takes what a command line gives: one model file, or track files to fit with the defaults. */
  public static Description ofFiles(List<Path> files) {
    Optional<Path> model = files.stream().filter(ModelSource::isModelFile).findFirst();
    if (model.isEmpty()) {
      String name = files.size() == 1 ? ModelSource.stem(files.get(0)) : "tracks";
      return of(name, Path.of(""), Node.Mapping.EMPTY.with("data", Node.listOf(files)));
    } else if (files.size() > 1) {
      throw new BadInputException(
          model.get()
              + " is a model file, so give it alone; name its tracks under 'data', or with --set"
              + " data.file=FILE");
    }
    return read(model.get());
  }

  /** Returns the name of the file that this came from, without its ending. */
  public String name() {
    return source.name();
  }

  /** Returns a copy with one change, written {@code key.path=value}. */
  public Description with(String assignment) {
    return with(Edit.parse(assignment, "inertial.range=2h"));
  }

  /** Returns a copy with the value at a dotted path of keys changed. */
  public Description with(String path, Node value) {
    return with(new Edit(List.of(path.split("\\.", -1)), value));
  }

  private Description with(Edit edit) {
    if (!KEYS.contains(edit.head())) {
      return with(edit.under("chain"));
    } else if (edit.tail().isWhole()) {
      return new Description(source, root.with(edit.head(), edit.value()), edits, independent);
    }
    List<Edit> more = Stream.concat(edits.stream(), Stream.of(edit)).toList();
    return new Description(source, root, more, independent);
  }

  /**
   * Returns this model with the {@code independent} preset for its chain, no network, and the
   * engine left open. Kernels that both chains have keep their settings.
   */
  public Description independent() {
    List<Edit> kept =
        edits.stream().filter(e -> !List.of("network", "engine").contains(e.head())).toList();
    return new Description(
        new ModelSource("independent", source.folder(), source.file()),
        root.without("network").without("engine"),
        kept,
        true);
  }

  /** Returns this model with a preset for its chain, and with whatever else that brings. */
  public Description withPreset(String preset) {
    Node.Mapping kept = root.with("chain", preset);
    for (String key : BROUGHT) {
      kept = kept.without(key);
    }
    return new Description(
        source,
        kept,
        edits.stream()
            .filter(e -> !BROUGHT.contains(e.head()) && !e.head().equals("chain"))
            .toList(),
        false);
  }

  /** Returns this model with the {@code data} of another, from which some tracks were read. */
  public Description withDataOf(Description other, Tracks tracks) {
    return withoutData().with("data", new DataSection(other).filled(tracks));
  }

  /** Returns this model with no {@code data}. */
  public Description withoutData() {
    List<Edit> kept = edits.stream().filter(edit -> !edit.head().equals("data")).toList();
    return new Description(source, root.without("data"), kept, independent);
  }

  /** Returns the seed of all random numbers. */
  public long seed() {
    return seed(section("seed"));
  }

  /** Reads the value of a {@code seed} key, which may be absent. */
  public static long seed(Optional<Node> written) {
    return written.map(node -> node.count("seed", Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L);
  }

  /** Reads the track files that the model names. */
  public Tracks readTracks() {
    return new DataSection(this).read();
  }

  /** Returns the value of a top-level key that names no plugin, with all changes made. */
  public Optional<Node> section(String key) {
    Node edited = Edit.applyAll(edits(key), written(key).orElse(new Node.Scalar("", place())));
    return Optional.of(edited).filter(node -> !node.isBlank());
  }

  /** Returns the file that a value names. */
  public Path file(Node node, String what) {
    return source.resolve(node, what);
  }

  /** Returns the place to blame for something that the model leaves out. */
  public Place place() {
    return new Place(root.place().source(), 0);
  }

  Optional<Path> modelFile() {
    return source.file();
  }

  boolean isIndependent() {
    return independent;
  }

  Optional<Node> written(String key) {
    return root.find(key);
  }

  /** Returns the changes within a top-level key, as seen from inside it. */
  List<Edit> edits(String key) {
    return edits.stream().filter(edit -> edit.head().equals(key)).map(Edit::tail).toList();
  }

  /** Returns what a top-level key chooses among some names. */
  Choice choice(String key, String fallback, Collection<String> names) {
    return choice(key, Optional.empty(), fallback, names);
  }

  /** Returns the same, where a preset may have brought a choice that comes before the fallback. */
  Choice choice(String key, Optional<Node> brought, String fallback, Collection<String> names) {
    return written(key)
        .or(() -> brought)
        .map(node -> Choice.read(node, key, names))
        .orElse(Choice.of(fallback, place()))
        .edited(edits(key), names);
  }

  /** Returns the settings under a top-level key, where a bare value stands for one of them. */
  Choice settings(String key) {
    Node node = written(key).orElse(new Node.Scalar("", place()));
    return new Choice(key, node.place(), node, edits(key));
  }
}

package pcc.app.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcc.api.BadInputException;
import pcc.api.Plugin;
import pcc.app.log.Stage;
import pcc.app.words.Choices;
import pcc.app.words.Quotes;

/** Every plugin that the service loader finds, by kind and name. Immutable. */
public final class Registry {
  /** A plugin with its kind. */
  public record Entry(Kind<?> kind, Plugin plugin) {
    /** Returns the plugin's jar and version. */
    public Provenance provenance() {
      return Provenance.of(plugin);
    }

    /** Returns a phrase such as "the kernel 'social' in movement.jar". */
    public String title() {
      return "the %s '%s' in %s".formatted(kind.noun(), plugin.name(), provenance().jar());
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  private Registry() {}

  /** Loads the plugins on the module path or class path, and those of the jars in some folders. */
  public static Registry load(List<Path> folders) {
    Registry registry = Stage.get("Loading the plugins", () -> gather(folders));
    Logger log = LoggerFactory.getLogger(Registry.class);
    if (log.isDebugEnabled()) {
      for (Entry entry : registry.entries) {
        log.debug("Loaded {}", Quotes.printable(entry.title()));
      }
    }
    return registry;
  }

  private static Registry gather(List<Path> folders) {
    Registry registry = new Registry();
    for (Kind<?> kind : Kind.ALL) {
      for (Plugin plugin : ServiceLoader.load(kind.service(), Registry.class.getClassLoader())) {
        registry.add(new Entry(kind, plugin));
      }
    }
    folders.stream()
        .map(folder -> folder.toAbsolutePath().normalize())
        .distinct()
        .flatMap(folder -> PluginJar.loadAll(folder).stream())
        .forEach(registry::add);
    registry.entries.sort(
        Comparator.<Entry>comparingInt(entry -> Kind.ALL.indexOf(entry.kind()))
            .thenComparing(entry -> entry.plugin().name()));
    return registry;
  }

  private void add(Entry entry) {
    Optional<? extends Plugin> earlier = find(entry.kind(), entry.plugin().name());
    if (earlier.isPresent()) {
      throw new BadInputException(
          "two %ss are named '%s', one in %s and one in %s; remove a jar or rename one"
              .formatted(
                  entry.kind().noun(),
                  entry.plugin().name(),
                  Provenance.of(earlier.get()).jar(),
                  entry.provenance().jar()));
    }
    entries.add(entry);
  }

  /** Returns every plugin, by kind and then by name. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Returns the plugins of one kind, by name. */
  public <P extends Plugin> List<P> all(Kind<P> kind) {
    return entries.stream()
        .filter(entry -> entry.kind().equals(kind))
        .map(entry -> kind.service().cast(entry.plugin()))
        .toList();
  }

  /** Returns the names of one kind, sorted. */
  public List<String> names(Kind<?> kind) {
    return all(kind).stream().map(Plugin::name).toList();
  }

  /** Returns a plugin, if there is one of that kind and name. */
  public <P extends Plugin> Optional<P> find(Kind<P> kind, String name) {
    return all(kind).stream().filter(plugin -> plugin.name().equals(name)).findFirst();
  }

  /** Returns a plugin, or refuses the name and suggests the nearest. */
  public <P extends Plugin> P get(Kind<P> kind, String name) {
    return find(kind, name)
        .orElseThrow(
            () -> new BadInputException(Choices.unknown(kind.indefinite(), name, names(kind))));
  }

  /** Returns the plugins of any kind that have a name, or refuses it and suggests the nearest. */
  public List<Entry> named(String name) {
    List<Entry> named = entries.stream().filter(e -> e.plugin().name().equals(name)).toList();
    if (named.isEmpty()) {
      List<String> names = entries.stream().map(e -> e.plugin().name()).distinct().toList();
      throw new BadInputException(Choices.unknown("a plugin", name, names));
    }
    return named;
  }
}

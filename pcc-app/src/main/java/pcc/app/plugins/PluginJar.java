package pcc.app.plugins;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.api.Plugin;
import pcc.api.kernel.Kernel;
import pcc.app.files.TextFile;
import pcc.app.words.Choices;

/**
 * One jar in a folder of plugins. It gets a module layer, or a class loader, of its own, so that a
 * failure has one culprit. Jars beside it that hold no plugin are its libraries.
 *
 * @param module its descriptor, if it is modular
 * @param services the names of pcc's interfaces that it says it provides
 */
record PluginJar(Path file, Optional<ModuleDescriptor> module, List<String> services) {
  private static final String API = "pcc.api";
  private static final String SERVICES = "META-INF/services/";

  /** Loads the plugins of a folder's jars, or of one jar. */
  static List<Registry.Entry> loadAll(Path place) {
    List<PluginJar> jars = filesIn(place).stream().map(PluginJar::open).toList();
    List<Path> libraries =
        jars.stream().filter(jar -> jar.services.isEmpty()).map(PluginJar::file).toList();
    if (!jars.isEmpty() && libraries.size() == jars.size()) {
      throw jars.get(0)
          .refuse(
              "it declares no plugin. Name each class in a 'provides' of its module-info.java, or"
                  + " in a file such as "
                  + SERVICES
                  + Kernel.class.getName());
    }
    return jars.stream()
        .filter(jar -> !jar.services.isEmpty())
        .flatMap(jar -> jar.load(libraries).stream())
        .toList();
  }

  private static List<Path> filesIn(Path place) {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    } else if (!Files.isDirectory(place)) {
      throw new BadInputException(
          "there is no folder of plugins at "
              + place
              + "; give --plugins the folder that holds the jar");
    }
    try (Stream<Path> files = Files.list(place)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextFile.cannotRead(place, e);
    }
  }

  private static PluginJar open(Path file) {
    try (JarFile jar = new JarFile(file.toFile())) {
      Optional<ModuleDescriptor> module =
          jar.getEntry("module-info.class") == null
              ? Optional.empty()
              : Optional.of(ModuleFinder.of(file).findAll().iterator().next().descriptor());
      Stream<String> declared =
          module.isPresent()
              ? module.get().provides().stream().map(ModuleDescriptor.Provides::service)
              : jar.stream()
                  .map(JarEntry::getName)
                  .filter(name -> name.startsWith(SERVICES))
                  .map(name -> name.substring(SERVICES.length()));
      return new PluginJar(
          file, module, declared.filter(name -> name.startsWith(API + ".")).toList());
    } catch (IOException | FindException e) {
      throw new BadInputException(
          file
              + " is not a jar that this Java can read ("
              + rootCause(e)
              + "); build or copy it again, for Java 17",
          e);
    }
  }

  private List<Registry.Entry> load(List<Path> libraries) {
    requireKnownApi();
    try {
      // A layer can only read pcc.api as a module, which on the class path it is not.
      ModuleLayer parent = Plugin.class.getModule().getLayer();
      List<Plugin> plugins =
          module.isPresent() && parent != null
              ? fromLayer(module.get().name(), parent, libraries)
              : fromClassLoader(libraries);
      plugins.forEach(this::requireComplete);
      return plugins.stream()
          .map(Guard::around)
          .map(plugin -> new Registry.Entry(Kind.of(plugin), plugin))
          .toList();
    } catch (FindException | ResolutionException | LayerInstantiationException e) {
      throw refuse(
          "its module cannot be loaded ("
              + rootCause(e)
              + "). Put the jars that it requires in the same folder, and give Java"
              + " --add-modules for any of its own");
    } catch (ServiceConfigurationError
        | LinkageError
        | ReflectiveOperationException
        | IOException e) {
      String culprit =
          e instanceof ServiceConfigurationError && e.getCause() != null
              ? e.getMessage() + ": "
              : "";
      throw refuse("a plugin cannot be loaded (" + culprit + rootCause(e) + "). " + rebuild());
    }
  }

  private void requireKnownApi() {
    List<String> known = Kind.ALL.stream().map(kind -> kind.service().getName()).toList();
    for (String service : services) {
      if (!known.contains(service)) {
        throw refuse(Choices.unknown("a service that this pcc knows", service, known));
      }
    }
    Optional<ModuleDescriptor.Version> built =
        module.stream()
            .flatMap(descriptor -> descriptor.requires().stream())
            .filter(required -> required.name().equals(API))
            .findFirst()
            .flatMap(ModuleDescriptor.Requires::compiledVersion);
    String ours = Provenance.of(Plugin.class).version();
    if (built.isPresent()
        && Character.isDigit(ours.charAt(0))
        && built.get().compareTo(ModuleDescriptor.Version.parse(ours)) > 0) {
      throw refuse(
          "it was built against pcc-api "
              + built.get()
              + ", which is newer than this pcc's "
              + ours
              + ". Update pcc, or build it against "
              + ours);
    }
  }

  private List<Plugin> fromLayer(String name, ModuleLayer parent, List<Path> libraries) {
    ModuleFinder finder =
        ModuleFinder.compose(
            Stream.concat(Stream.of(file), libraries.stream())
                .map(ModuleFinder::of)
                .toArray(ModuleFinder[]::new));
    Configuration resolved =
        parent.configuration().resolve(ModuleFinder.of(), finder, Set.of(name));
    ModuleLayer layer = parent.defineModulesWithOneLoader(resolved, Plugin.class.getClassLoader());
    if (layer.modules().isEmpty()) {
      throw refuse(
          "a module named " + name + " is loaded already. Rename its module, or remove the jar");
    }
    return provided(kind -> ServiceLoader.load(layer, kind.service()), layer.findLoader(name));
  }

  private List<Plugin> fromClassLoader(List<Path> libraries)
      throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>(List.of(file.toUri().toURL()));
    for (Path library : libraries) {
      urls.add(library.toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Plugin.class.getClassLoader());
    if (module.isEmpty()) {
      return provided(kind -> ServiceLoader.load(kind.service(), loader), loader);
    }
    List<Plugin> plugins = new ArrayList<>();
    for (ModuleDescriptor.Provides provides : module.get().provides()) {
      for (String name :
          services.contains(provides.service()) ? provides.providers() : List.<String>of()) {
        plugins.add(loader.loadClass(name).asSubclass(Plugin.class).getConstructor().newInstance());
      }
    }
    return plugins;
  }

  /** A service loader also finds the built-in plugins, which are left out here. */
  private static List<Plugin> provided(
      Function<Kind<?>, ServiceLoader<? extends Plugin>> services, ClassLoader own) {
    return Kind.ALL.stream()
        .flatMap(kind -> services.apply(kind).stream())
        .filter(provider -> own.equals(provider.type().getClassLoader()))
        .<Plugin>map(ServiceLoader.Provider::get)
        .toList();
  }

  /** Java would notice a missing method only when it is called, which could be late in a fit. */
  private void requireComplete(Plugin plugin) {
    for (Method method : plugin.getClass().getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        throw refuse(
            plugin.getClass().getName()
                + " lacks the method "
                + method.getName()
                + " of this pcc's API. "
                + rebuild());
      }
    }
  }

  static String rebuild() {
    return "Build it against pcc-api "
        + Provenance.of(Plugin.class).version()
        + ", for Java 17, with a public class and constructor, and put any libraries beside it";
  }

  private static Throwable rootCause(Throwable failure) {
    return failure.getCause() == null ? failure : rootCause(failure.getCause());
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(file + ": " + problem.replaceFirst("\\.$", "") + ".");
  }
}

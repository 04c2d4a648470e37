package pcc.app.plugins;

import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import pcc.api.Plugin;

/**
 * Where a class came from.
 *
 * @param jar the name of its jar, or of its folder of classes
 * @param version that of its module or manifest, or {@code unknown}
 */
public record Provenance(String jar, String version) {
  private static final String UNKNOWN = "unknown";

  /** Returns the version of pcc itself. */
  public static String pccVersion() {
    return of(Provenance.class).version();
  }

  /** Looks up a plugin. */
  public static Provenance of(Plugin plugin) {
    return of(Guard.originOf(plugin));
  }

  /** Looks up a class, on the module path or the class path. */
  public static Provenance of(Class<?> type) {
    Optional<Path> location = location(type);
    String version =
        Optional.ofNullable(type.getModule().getDescriptor())
            .flatMap(ModuleDescriptor::rawVersion)
            .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()))
            .or(() -> location.flatMap(Provenance::moduleVersion))
            .orElse(UNKNOWN);
    return new Provenance(
        location.map(Path::getFileName).map(Path::toString).orElse(UNKNOWN), version);
  }

  private static Optional<Path> location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || !"file".equals(source.getLocation().getProtocol())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** On the class path a module's descriptor is not loaded, but it is still in the jar. */
  private static Optional<String> moduleVersion(Path location) {
    try {
      return ModuleFinder.of(location).findAll().stream()
          .findFirst()
          .map(ModuleReference::descriptor)
          .flatMap(ModuleDescriptor::rawVersion);
    } catch (FindException e) {
      return Optional.empty();
    }
  }
}

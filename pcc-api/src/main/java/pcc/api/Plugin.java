package pcc.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that a model file can name, found through {@link java.util.ServiceLoader}.
 *
 * <p>One instance serves every model and thread, so it holds no state: the values of its settings
 * arrive with each call. Times and lengths arrive in the model's own units.
 */
public interface Plugin {
  /** Returns the name used in model files: lower-case words joined by hyphens. */
  String name();

  /** Returns a sentence or two for {@code pcc plugins}. */
  String description();

  /**
   * Returns the settings that this plugin adds to those of its kind. A model file that gives the
   * plugin a bare value, as in {@code {file: ties.csv}}, sets the first of these, or else of the
   * standard ones.
   */
  default List<Setting> settings() {
    return List.of();
  }

  /** Returns the settings that every plugin of this kind has. Plugins do not override this. */
  default List<Setting> standardSettings() {
    return List.of();
  }

  /** Returns the standard settings, then the plugin's own. Plugins do not override this. */
  default List<Setting> allSettings() {
    return Stream.concat(standardSettings().stream(), settings().stream()).toList();
  }
}

package pcc.app.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Prior;
import pcc.api.Scales;
import pcc.api.Setting;
import pcc.api.Table;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.data.Covariate;
import pcc.app.plugins.Forms;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.read.TableFile;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.PriorDensity;

/** Reads any plugin's settings as the plugin declares them, in the units of some tracks. */
final class SettingsReader {
  /**
   * A plugin with its settings read.
   *
   * @param settings as a model file would write them, with every default filled in
   */
  record Filled<P extends Plugin>(Component<P> component, Node.Mapping settings) {
    /** Returns the plugin's name with its settings. */
    Node named() {
      String name = component.plugin().name();
      return settings.entries().isEmpty() ? Node.of(name) : Node.Mapping.EMPTY.with(name, settings);
    }
  }

  private final Description description;
  private final Tracks tracks;
  private final Scales scales;
  private final List<Path> tables = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  SettingsReader(Description description, Tracks tracks) {
    this.description = description;
    this.tracks = tracks;
    this.scales = tracks.wild().scalesOfOthers();
  }

  /** Returns the files that settings have named so far, as the filled-in settings name them. */
  List<Path> tables() {
    return tables.stream().distinct().toList();
  }

  /** Returns what was assumed in reading the files so far, and may be wrong. */
  List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  /** Reads a file of animals and times. */
  Points points(Path file) {
    return TableFile.points(file, tracks, warnings::add);
  }

  <P extends Plugin> Filled<P> read(String label, P plugin, Choice choice) {
    List<Setting> declared = plugin.allSettings();
    List<Setting> own = plugin.settings().isEmpty() ? declared : plugin.settings();
    Node.Mapping given =
        choice
            .keys(own.isEmpty() ? "" : own.get(0).name())
            .allowing(declared.stream().map(Setting::name).toList(), "'" + plugin.name() + "'");
    Draft draft =
        new Draft(label, choice.place(), Values.defaults(plugin, scales).withData(tracks.data()));
    // Options come first, since they decide which elements a parameter has.
    for (Setting setting : declared) {
      if (setting instanceof Option<?> option) {
        draft.option(option, given.find(setting.name()));
      }
    }
    for (Setting setting : declared) {
      if (setting instanceof Parameter parameter) {
        draft.parameter(parameter, given.find(setting.name()));
      }
    }
    Node.Mapping filled = Node.Mapping.EMPTY;
    for (Setting setting : declared) {
      filled =
          draft.filled.find(setting.name()).isPresent()
              ? filled.with(setting.name(), draft.filled.require(setting.name(), label))
              : filled;
    }
    Component<P> component =
        choice.place().blame(() -> new Component<>(label, plugin, draft.values, draft.estimated));
    return new Filled<>(component, filled);
  }

  /** Reads a number, which may carry a unit of time if it is a duration. */
  double quantity(Node node, String what, Unit unit) {
    String text = node.text(what);
    if (!unit.equals(Unit.TIME) || ((Node.Scalar) node).isNumber()) {
      return node.number(what);
    }
    return node.place().blame(() -> tracks.clock().duration(text));
  }

  /** Reads a number that must lie in a domain. */
  double quantity(Node node, String what, Unit unit, Domain domain) {
    double value = quantity(node, what, unit);
    if (!domain.contains(value)) {
      throw node.place()
          .refuse("'" + what + "' must be " + Forms.describe(domain) + ", not " + node.shown());
    }
    return value;
  }

  /** One plugin's settings, as far as they have been read. */
  private final class Draft {
    private final String label;
    private final Place place;
    private final List<Component.Estimated> estimated = new ArrayList<>();
    private Values values;
    private Node.Mapping filled = Node.Mapping.EMPTY;

    Draft(String label, Place place, Values defaults) {
      this.label = label;
      this.place = place;
      this.values = defaults;
    }

    /**
     * Reads one value or prior for all of a parameter's elements, or one under each one's label.
     */
    void parameter(Parameter parameter, Optional<Node> given) {
      List<Parameter> elements = place.blame(() -> values.elements(parameter));
      if (parameter.hasElements()
          && given.orElse(null) instanceof Node.Mapping each
          && each.find(Priors.KEY).isEmpty()) {
        List<String> labels =
            elements.stream()
                .map(Parameter::name)
                .map(name -> name.substring(parameter.name().length() + 1, name.length() - 1))
                .toList();
        each.allowing(labels, "'" + label + "." + parameter.name() + "'");
        Node.Mapping written = Node.Mapping.EMPTY;
        for (int e = 0; e < labels.size(); e++) {
          written = written.with(labels.get(e), element(elements.get(e), each.find(labels.get(e))));
        }
        filled = filled.with(parameter.name(), written);
      } else {
        elements.forEach(
            element -> filled = filled.with(parameter.name(), element(element, given)));
      }
    }

    /** Fixes a parameter or gives it a prior, and returns what a model file writes for that. */
    private Node element(Parameter parameter, Optional<Node> given) {
      String what = label + "." + parameter.name();
      if (given.isEmpty()) {
        return place
            .blame(() -> parameter.defaultPrior(scales))
            .map(prior -> estimate(parameter, prior))
            .orElseGet(() -> fix(parameter, parameter.defaultValue().orElseThrow()));
      } else if (given.get() instanceof Node.Mapping node) {
        Prior prior = Priors.read(node, what, (v, key) -> quantity(v, key, parameter.unit()));
        node.place().blame(() -> new PriorDensity(new Component.Estimated(parameter, prior)));
        return estimate(parameter, prior);
      }
      return fix(parameter, quantity(given.get(), what, parameter.unit(), parameter.domain()));
    }

    private Node estimate(Parameter parameter, Prior prior) {
      estimated.add(new Component.Estimated(parameter, prior));
      return Priors.write(prior);
    }

    private Node fix(Parameter parameter, double value) {
      values = values.with(parameter, value);
      return Node.of(value);
    }

    <T> void option(Option<T> option, Optional<Node> given) {
      String what = label + "." + option.name();
      if (given.isPresent()) {
        values = values.with(option, option.type().cast(value(option, given.get(), what)));
      } else if (option.form() instanceof Option.ColumnForm column && !column.usual().isEmpty()) {
        values =
            values.with(
                option, option.type().cast(place.blame(() -> tracks.covariate(column.usual()))));
      } else if (option.isRequired()) {
        throw place.refuse("'" + what + "' must be given. " + option.description());
      }
      values
          .find(option)
          .ifPresent(value -> filled = filled.with(option.name(), written(option.form(), value)));
    }
  }

  private Object value(Option<?> option, Node node, String what) {
    if (node instanceof Node.Mapping mapping && mapping.find(Priors.KEY).isPresent()) {
      throw node.place().refuse("'" + what + "' cannot be estimated; give it one value");
    }
    Option.Form form = option.form();
    if (form instanceof Option.NumberForm number) {
      return number(number, option.unit(), node, what);
    } else if (form instanceof Option.CountForm count) {
      return (int) node.count(what, count.minimum(), count.maximum());
    } else if (form instanceof Option.ChoiceForm choice) {
      return choice.choices().get(index(node, what, "a value of '" + what + "'", choice.choices()));
    } else if (form instanceof Option.TableForm table) {
      return table(table, node, what);
    } else if (form instanceof Option.ColumnForm) {
      return covariate(node, what);
    } else if (form instanceof Option.ColumnsForm) {
      return node.asList().stream()
          .map(item -> covariate(item, what))
          .distinct()
          .toArray(Covariate[]::new);
    }
    return index(node, what, "an animal in the data", tracks.fixes().animals());
  }

  private Covariate covariate(Node node, String what) {
    return node.place().blame(() -> tracks.covariate(List.of(node.text(what))));
  }

  private double number(Option.NumberForm form, Unit unit, Node node, String what) {
    Double meaning = form.words().get(node.text(what));
    if (meaning != null) {
      return meaning;
    } else if (!form.words().isEmpty() && !((Node.Scalar) node).isNumber()) {
      throw node.place()
          .unknown(
              "a number, or a word that '" + what + "' takes",
              node.text(what),
              new TreeSet<>(form.words().keySet()));
    }
    return quantity(node, what, unit, form.domain());
  }

  private static int index(Node node, String what, String kind, List<String> choices) {
    int index = choices.indexOf(node.text(what));
    if (index < 0) {
      throw node.place().unknown(kind, node.text(what), choices);
    }
    return index;
  }

  private Table table(Option.TableForm form, Node node, String what) {
    Path file = description.file(node, what);
    tables.add(file.toAbsolutePath());
    return node.place().blame(() -> TableFile.read(file, form.columns(), tracks, warnings::add));
  }

  /** Returns what a model file writes for the value that was read last. */
  private Object written(Option.Form form, Object value) {
    if (form instanceof Option.NumberForm number) {
      return Forms.word(number, value).map(Object.class::cast).orElse(value);
    } else if (form instanceof Option.AnimalForm) {
      return tracks.fixes().animals().get((Integer) value);
    } else if (value instanceof Covariate column) {
      return column.name();
    } else if (value instanceof Covariate[] columns) {
      return Node.listOf(Arrays.stream(columns).map(Covariate::name).toList());
    }
    return form instanceof Option.TableForm ? tables.get(tables.size() - 1) : value;
  }
}

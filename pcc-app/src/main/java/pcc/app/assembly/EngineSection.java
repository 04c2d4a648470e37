package pcc.app.assembly;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import pcc.api.Domain;
import pcc.api.Unit;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Model;

/** The {@code engine} of a model file. */
record EngineSection(EngineChoice choice, Node filled, Place place) {
  static final List<String> NAMES = List.of("auto", "state-space", "dense");
  static final List<String> DENSE_KEYS = List.of("grid", "padding");

  static EngineSection read(Description description, SettingsReader settings) {
    Choice choice = description.choice("engine", "auto", NAMES);
    if (!NAMES.contains(choice.name())) {
      throw choice.place().unknown("an engine", choice.name(), NAMES);
    } else if (choice.name().equals("dense")) {
      return dense(choice.keys("grid").allowing(DENSE_KEYS, "'dense'"), choice.place(), settings);
    }
    choice.keys("").allowing(List.of(), "'" + choice.name() + "'");
    return new EngineSection(
        choice.name().equals("auto") ? new EngineChoice.Auto() : new EngineChoice.StateSpace(),
        Node.of(choice.name()),
        choice.place());
  }

  private static EngineSection dense(Node.Mapping keys, Place place, SettingsReader settings) {
    OptionalInt grid =
        keys.find("grid").stream()
            .mapToInt(node -> (int) node.count("grid", 1, EngineChoice.Dense.MOST_CELLS))
            .findAny();
    OptionalDouble padding =
        keys.find("padding").stream()
            .mapToDouble(node -> settings.quantity(node, "padding", Unit.TIME, Domain.NON_NEGATIVE))
            .findAny();
    Node filled =
        keys.entries().isEmpty() ? Node.of("dense") : Node.Mapping.EMPTY.with("dense", keys);
    return new EngineSection(new EngineChoice.Dense(grid, padding), filled, place);
  }

  Route route(Model model) {
    return place.blame(() -> Routes.choose(model, choice));
  }
}

package pcc.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.api.Parameter;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.sampler.Sampler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Priors;
import pcc.app.tracks.Wording;
import pcc.app.words.Sizes;
import pcc.app.yaml.Node;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.PriorDensity;

/** What {@code pcc check} says of a model: its chain, its parameters, and how it will be fitted. */
public record Outline(Assembly assembly) {
  /** Returns the lines, each ended by a newline. */
  public String text() {
    List<String> lines = new ArrayList<>();
    Model model = assembly.model();
    lines.add("Model");
    lines.add(row("chain", labels(assembly.written())));
    lines.add(row("applied as", applied()));
    lines.add(row("network", model.networkPrior().plugin().name()));
    lines.add(row("error", model.errorModel().plugin().name()));
    lines.add(row("origin", origin()));
    model.caveats().forEach(caveat -> lines.add(row("note", caveat)));
    lines.add("Parameters");
    settings(model.noise(), section("noise"), lines);
    List<Node> chain = section("chain").asList();
    for (int k = 0; k < chain.size(); k++) {
      settings(assembly.written().get(k), inside(chain.get(k)), lines);
    }
    settings(model.networkPrior(), inside(section("network")), lines);
    settings(model.errorModel(), inside(section("error")), lines);
    lines.add("Fit");
    lines.add(row("engine", assembly.route().engine() + ". " + assembly.route().reason()));
    lines.add(row("sampler", sampler()));
    lines.add(row("predict", prediction()));
    lines.add(row("time", new Forecast(assembly).time()));
    lines.add(row("memory", "about " + Sizes.format(new Footprint(assembly).memory())));
    lines.add(row("seed", String.valueOf(assembly.seed())));
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  /** Returns what would trouble a fit, without being a fault of the model file. */
  public List<String> warnings() {
    Footprint footprint = new Footprint(assembly);
    if (!footprint.fits()) {
      return Stream.concat(
              Stream.of(footprint.shortage()), new Forecast(assembly).advice().stream())
          .toList();
    }
    return assembly.isFixed()
        ? new Fitted(assembly, null, 1).engineWarnings()
        : new Forecast(assembly).advice().stream().toList();
  }

  private static String row(String name, String text) {
    // Only the engine's reason is long enough to need breaking.
    String wrapped = text.length() < 200 ? text : text.replaceAll("(.{1,70})( |$)", "$1\n").strip();
    return String.format(
        Locale.ROOT, "  %-27s %s", name, wrapped.replace("\n", "\n" + " ".repeat(30)));
  }

  private static String labels(List<? extends Component<?>> chain) {
    return chain.stream().map(Component::label).collect(Collectors.joining(" → "));
  }

  private String applied() {
    String applied = labels(assembly.model().chain());
    return applied.equals(labels(assembly.written()))
        ? "written"
        : applied
            + " (a smoother straight after an integrator goes before it, which changes only what"
            + " initial-variance means)";
  }

  private String origin() {
    return section("origin").asList().stream()
        .map(node -> String.format(Locale.ROOT, "%.7g", node.number("origin")))
        .collect(Collectors.joining(", "));
  }

  private Node section(String key) {
    return assembly.filled().require(key, "a model");
  }

  /** Returns the settings of {@code {name: settings}}. */
  private static Node inside(Node named) {
    return named instanceof Node.Mapping mapping
        ? mapping.entries().get(0).value()
        : Node.Mapping.EMPTY;
  }

  private void settings(Component<?> component, Node filled, List<String> lines) {
    for (Setting setting : component.plugin().allSettings()) {
      String prefix = component.label() + ".";
      if (setting instanceof Parameter declared) {
        for (Parameter parameter : component.values().elements(declared)) {
          String text =
              component.estimated().stream()
                  .filter(entry -> entry.parameter().name().equals(parameter.name()))
                  .findFirst()
                  .map(this::prior)
                  .orElseGet(
                      () ->
                          value(
                              declared.hasElements()
                                  ? Node.of(component.values().get(parameter))
                                  : filled.mapping(prefix).require(parameter.name(), prefix),
                              parameter));
          lines.add(row(prefix + parameter.name(), text));
        }
      } else {
        filled
            .mapping(component.label())
            .find(setting.name())
            .ifPresent(node -> lines.add(row(prefix + setting.name(), value(node, setting))));
      }
    }
  }

  private String value(Node node, Setting setting) {
    if (!(node instanceof Node.Scalar value)) {
      return node.asList().isEmpty()
          ? "none"
          : node.asList().stream()
              .map(item -> item.text(setting.name()))
              .collect(Collectors.joining(", "));
    }
    boolean plain = !value.isNumber() || setting.unit().equals(Unit.NONE);
    return plain ? value.value() : quantity(value.number(setting.name()), setting.unit());
  }

  private String prior(Component.Estimated estimated) {
    Unit unit = estimated.parameter().unit();
    PriorDensity density = new PriorDensity(estimated);
    return "estimated, %s; 95%% from %s to %s"
        .formatted(
            Priors.describe(estimated.prior(), (key, value) -> Wording.number(value)),
            quantity(density.quantile(0.025), unit),
            quantity(density.quantile(0.975), unit));
  }

  private String quantity(double value, Unit unit) {
    String name = new Wording(assembly.tracks()).unit(unit);
    return Wording.number(value) + (unit.equals(Unit.NONE) ? "" : " " + name);
  }

  private String sampler() {
    if (assembly.isFixed()) {
      return "none, as every parameter is fixed";
    }
    Component<Sampler> sampler = assembly.sampler();
    String settings =
        inside(section("sampler")).mapping("sampler").entries().stream()
            .map(entry -> entry.key() + " " + entry.value().text(entry.key()))
            .collect(Collectors.joining(", "));
    boolean open =
        sampler.values().find(Sampler.DRAWS).isEmpty() && !sampler.plugin().isApproximate();
    return "%s (%s%s) on %d unknowns"
        .formatted(
            new Forecast(assembly).fallsBackToNuts()
                ? "nuts, as quick suits only a few unknowns"
                : sampler.plugin().name(),
            settings,
            open ? ", draws until it converges" : "",
            assembly.unknowns().dimension());
  }

  private String prediction() {
    Node.Entry entry = section("predict").mapping("predict").entries().get(0);
    String when =
        entry.key().equals("at")
            ? "listed in " + entry.value().text("at")
            : "every " + assembly.tracks().clock().formatDuration(entry.value().number("every"));
    return assembly.points().size() + " points, " + when;
  }
}

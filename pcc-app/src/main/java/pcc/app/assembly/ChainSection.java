package pcc.app.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pcc.api.kernel.Preset;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;
import pcc.app.words.Names;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;
import pcc.app.yaml.YamlReader;

/** The {@code chain} of a model file, with its preset written out and its changes made. */
final class ChainSection {
  private static final String DEFAULT_PRESET = "attraction";
  private static final int MAX_KERNELS = 20;

  private final Description description;
  private final Registry registry;
  private final Node node;

  ChainSection(Description description, Registry registry) {
    this.description = description;
    this.registry = registry;
    this.node =
        description.written("chain").orElse(new Node.Scalar(DEFAULT_PRESET, description.place()));
  }

  Place place() {
    return node.place();
  }

  /** Returns the kernels in the order written, by label: {@code brownian}, {@code brownian-2}. */
  Map<String, Choice> kernels() {
    Map<String, Choice> kernels = labelled(written());
    for (Edit edit : description.edits("chain")) {
      Choice kernel = kernels.get(edit.head());
      if (kernel == null) {
        List<String> choices =
            Stream.concat(kernels.keySet().stream(), Description.KEYS.stream()).toList();
        throw edit.place()
            .unknown("a kernel of this chain or a key of a model", edit.head(), choices);
      }
      kernels.put(edit.head(), kernel.edited(edit.tail()));
    }
    if (!description.isIndependent()) {
      return kernels;
    }
    Map<String, Choice> independent = labelled(expand(registry.get(Kind.PRESET, "independent")));
    independent.replaceAll(kernels::getOrDefault);
    return independent;
  }

  private List<Choice> written() {
    List<String> kernels = registry.names(Kind.KERNEL);
    if (node instanceof Node.Scalar name) {
      return registry
          .find(Kind.PRESET, name.value())
          .map(this::expand)
          .orElseGet(() -> alone(name));
    } else if (node instanceof Node.Mapping mapping
        && (mapping.entries().size() != 1 || !kernels.contains(mapping.entries().get(0).key()))) {
      throw place()
          .refuse(
              "'chain' takes a preset's name or a list of kernels, each on a line that starts with"
                  + " '- '; to change a preset's settings, list its kernels");
    }
    List<Node> items = node.asList();
    if (items.isEmpty() || items.size() > MAX_KERNELS) {
      throw place().refuse("a chain has 1 to " + MAX_KERNELS + " kernels, not " + items.size());
    }
    return items.stream().map(item -> kernel(Choice.read(item, "kernel", kernels))).toList();
  }

  private List<Choice> alone(Node.Scalar name) {
    if (registry.find(Kind.KERNEL, name.value()).isEmpty()) {
      List<String> choices = new ArrayList<>(registry.names(Kind.PRESET));
      registry.names(Kind.KERNEL).stream().filter(k -> !choices.contains(k)).forEach(choices::add);
      throw place().unknown("a preset or a kernel", name.value(), choices);
    }
    return List.of(Choice.of(name.value(), place()));
  }

  private Choice kernel(Choice choice) {
    if (registry.find(Kind.KERNEL, choice.name()).isEmpty()
        && registry.find(Kind.PRESET, choice.name()).isPresent()) {
      throw choice
          .place()
          .refuse(
              "'%s' is a preset, not a kernel; write 'chain: %s'"
                  .formatted(choice.name(), choice.name()));
    }
    return choice;
  }

  private List<Choice> expand(Preset preset) {
    return preset.kernels().stream()
        .map(
            name ->
                brought(preset, name)
                    .map(settings -> new Choice(name, place(), settings, List.of()))
                    .orElse(Choice.of(name, place())))
        .toList();
  }

  /** Returns the network, error model or sampler that the chain's preset brings. */
  Optional<Node> brought(String key) {
    return node instanceof Node.Scalar name
        ? registry.find(Kind.PRESET, name.value()).flatMap(preset -> brought(preset, key))
        : Optional.empty();
  }

  private static Optional<Node> brought(Preset preset, String key) {
    return Optional.ofNullable(preset.defaults().get(key))
        .map(yaml -> YamlReader.parseValue(yaml, "the preset '" + preset.name() + "'"));
  }

  private static Map<String, Choice> labelled(List<Choice> kernels) {
    Map<String, Choice> labelled = new LinkedHashMap<>();
    for (Choice kernel : kernels) {
      labelled.put(Names.unique(kernel.name(), labelled.keySet()), kernel);
    }
    return labelled;
  }
}

package pcc.app.assembly;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;

/**
 * A plugin or engine as a model file names it: {@code name} or {@code {name: settings}}.
 *
 * @param edits changes still to be made to the settings
 */
record Choice(String name, Place place, Node settings, List<Edit> edits) {
  /** Returns a name with its default settings. */
  static Choice of(String name, Place place) {
    return new Choice(name, place, new Node.Scalar("", place), List.of());
  }

  /** Reads a choice, which messages call {@code what}. */
  static Choice read(Node node, String what, Collection<String> names) {
    if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
      return of(node.text(what), node.place());
    }
    Node.Entry first = mapping.entries().get(0);
    if (mapping.entries().size() > 1 && names.contains(first.key())) {
      Node.Entry second = mapping.entries().get(1);
      String remedy =
          names.contains(second.key())
              ? "keep one of them"
              : "put it inside, as in {" + first.key() + ": {" + second.key() + ": …}}";
      throw second
          .place()
          .refuse(
              "'%s' stands beside '%s', but '%s' takes one name; %s"
                  .formatted(second.key(), first.key(), what, remedy));
    }
    return new Choice(first.key(), first.place(), first.value(), List.of());
  }

  /** Returns this choice with one more change to its settings. */
  Choice edited(Edit edit) {
    return new Choice(
        name, place, settings, Stream.concat(edits.stream(), Stream.of(edit)).toList());
  }

  /**
   * Makes changes that may or may not start with a name, as {@code nuts.draws} and {@code draws}
   * do. Another name than this one starts afresh from its defaults.
   */
  Choice edited(List<Edit> changes, Collection<String> names) {
    Choice choice = this;
    for (Edit edit : changes) {
      if (!names.contains(edit.head())) {
        choice = choice.edited(edit);
      } else if (edit.head().equals(choice.name)) {
        choice = choice.edited(edit.tail());
      } else {
        choice = of(edit.head(), edit.place()).edited(edit.tail());
      }
    }
    return choice;
  }

  /** Returns the settings with all changes made, taking a bare value or prior as one key's. */
  Node.Mapping keys(String bareKey) {
    Node tree = expand(settings, bareKey);
    for (Edit edit : edits) {
      tree = expand(Edit.applyAll(List.of(edit), tree), bareKey);
    }
    return tree.mapping(name);
  }

  private Node expand(Node value, String bareKey) {
    boolean bare =
        value instanceof Node.Mapping mapping
            ? mapping.find(Priors.KEY).isPresent()
            : !value.isBlank();
    if (bare && bareKey.isEmpty()) {
      throw value.place().refuse("'" + name + "' has no settings, so write its name alone");
    }
    return bare ? new Node.Mapping(List.of(), place).with(bareKey, value) : value;
  }
}

package pcc.app.assembly;

import java.util.List;
import java.util.stream.Stream;
import pcc.app.yaml.Node;
import pcc.app.yaml.Place;
import pcc.app.yaml.YamlReader;

/** A change to one value of a model, as {@code --set} gives it: the keys that lead there. */
public record Edit(List<String> path, Node value) {
  private static final int LONGEST_PATH = 10;

  /** Reads {@code key.path=value}, or refuses it and shows an example. */
  public static Edit parse(String assignment, String example) {
    String source = "--set " + assignment;
    int equals = assignment.indexOf('=');
    List<String> path =
        List.of(assignment.substring(0, Math.max(0, equals)).strip().split("\\.", -1));
    if (path.contains("") || path.size() > LONGEST_PATH) {
      throw new Place(source, 0).refuse("write key.path=value, such as " + example);
    }
    return new Edit(path, YamlReader.parseValue(assignment.substring(equals + 1), source));
  }

  /** Returns whether the edit replaces all that it is applied to. */
  boolean isWhole() {
    return path.isEmpty();
  }

  String head() {
    return path.get(0);
  }

  /** Returns this edit as seen from inside its first key. */
  Edit tail() {
    return new Edit(path.subList(1, path.size()), value);
  }

  /** Returns this edit as seen from outside a key. */
  Edit under(String key) {
    return new Edit(Stream.concat(Stream.of(key), path.stream()).toList(), value);
  }

  Place place() {
    return value.place();
  }

  /** Returns a tree with some edits made, in order. */
  static Node applyAll(List<Edit> edits, Node tree) {
    Node edited = tree;
    for (Edit edit : edits) {
      edited = edit.applyTo(edited);
    }
    return edited;
  }

  private Node applyTo(Node tree) {
    if (isWhole()) {
      return value;
    }
    Node.Mapping empty = new Node.Mapping(List.of(), place());
    Node.Mapping mapping = tree instanceof Node.Mapping written ? written : empty;
    return mapping.with(head(), tail().applyTo(mapping.find(head()).orElse(empty)));
  }
}

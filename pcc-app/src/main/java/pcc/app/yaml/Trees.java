package pcc.app.yaml;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Compares and rewrites whole trees. */
public final class Trees {
  private static final String ABSENT = "not set";

  private Trees() {}

  /** Returns a tree with each scalar's text replaced. */
  public static Node replace(Node tree, UnaryOperator<String> replacement) {
    if (tree instanceof Node.Scalar scalar) {
      String text = replacement.apply(scalar.value());
      return text.equals(scalar.value()) ? scalar : new Node.Scalar(text, scalar.place());
    } else if (tree instanceof Node.Mapping mapping) {
      return new Node.Mapping(
          mapping.entries().stream()
              .map(e -> new Node.Entry(e.key(), e.place(), replace(e.value(), replacement)))
              .toList(),
          mapping.place());
    }
    return new Node.Sequence(
        tree.asList().stream().map(item -> replace(item, replacement)).toList(), tree.place());
  }

  /** Says where two trees first differ, such as "seed was 1 and is now 2". */
  public static Optional<String> difference(Node before, Node after) {
    Map<String, String> was = leaves(before);
    Map<String, String> now = leaves(after);
    return Stream.concat(now.keySet().stream(), was.keySet().stream())
        .filter(path -> !same(was.getOrDefault(path, ABSENT), now.getOrDefault(path, ABSENT)))
        .findFirst()
        .map(
            path ->
                "%s was %s and is now %s"
                    .formatted(
                        path, was.getOrDefault(path, ABSENT), now.getOrDefault(path, ABSENT)));
  }

  /** Compares scalars, ignoring the point that {@link YamlWriter} gives to large whole numbers. */
  public static boolean same(String first, String second) {
    return whole(first).equals(whole(second));
  }

  private static String whole(String text) {
    return text.replaceFirst("^(-?\\d{10,})\\.0$", "$1");
  }

  /** Returns each scalar's text under its dotted path. Items of a list count from 1. */
  public static Map<String, String> leaves(Node tree) {
    Map<String, String> leaves = new LinkedHashMap<>();
    collect(tree, "", leaves);
    return leaves;
  }

  private static void collect(Node node, String path, Map<String, String> leaves) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (node instanceof Node.Scalar scalar) {
      leaves.put(path, scalar.value());
    } else if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entry -> collect(entry.value(), prefix + entry.key(), leaves));
    } else {
      for (int k = 0; k < node.asList().size(); k++) {
        collect(node.asList().get(k), prefix + (k + 1), leaves);
      }
    }
  }
}

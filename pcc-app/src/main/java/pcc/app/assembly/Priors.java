package pcc.app.assembly;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import pcc.api.BadInputException;
import pcc.api.Prior;
import pcc.app.yaml.Node;

/** Priors in a model file. Their names and keys are those of the records of {@link Prior}. */
public final class Priors {
  /** The key that names the family. */
  static final String KEY = "prior";

  /** Keys in the parameter's own unit. A log-normal's {@code sd} is the exception. */
  private static final Set<String> DIMENSIONED =
      Set.of("median", "mean", "sd", "scale", "lower", "upper");

  private static final Map<String, Class<?>> FAMILIES = new LinkedHashMap<>();

  static {
    for (Class<?> family : Prior.class.getPermittedSubclasses()) {
      FAMILIES.put(name(family), family);
    }
  }

  private Priors() {}

  /** Returns each family's name with its keys. */
  public static Map<String, List<String>> families() {
    Map<String, List<String>> families = new LinkedHashMap<>();
    FAMILIES.forEach((name, family) -> families.put(name, keys(family)));
    return families;
  }

  /** Returns a prior as a model file writes it. */
  public static Node.Mapping write(Prior prior) {
    Node.Mapping written = Node.Mapping.EMPTY.with(KEY, name(prior.getClass()));
    try {
      for (RecordComponent key : prior.getClass().getRecordComponents()) {
        written = written.with(key.getName(), key.getAccessor().invoke(prior));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the records of Prior are public", e);
    }
    return written;
  }

  /** Returns words such as "gamma (shape 2, rate 100)", with each key's value spelled to order. */
  public static String describe(Prior prior, BiFunction<String, Double, String> spelling) {
    return write(prior).without(KEY).entries().stream()
        .map(entry -> entry.key() + " " + spelling.apply(entry.key(), entry.value().number(KEY)))
        .collect(Collectors.joining(", ", name(prior.getClass()) + " (", ")"));
  }

  /**
   * Reads a prior.
   *
   * @param quantity reads a value in the parameter's own unit, given what to call it
   */
  static Prior read(
      Node.Mapping node, String parameter, ToDoubleBiFunction<Node, String> quantity) {
    Node name = node.find(KEY).orElseThrow(() -> unnamed(node, parameter));
    Class<?> family = FAMILIES.get(name.text(KEY));
    if (family == null) {
      throw name.place().unknown("a prior", name.text(KEY), FAMILIES.keySet());
    }
    String owner = "the " + name.text(KEY) + " prior of '" + parameter + "'";
    node.without(KEY).allowing(keys(family), owner);
    List<Double> arguments = new ArrayList<>();
    for (String key : keys(family)) {
      Node value = node.require(key, owner);
      boolean dimensioned =
          DIMENSIONED.contains(key) && !(family == Prior.LogNormal.class && key.equals("sd"));
      arguments.add(dimensioned ? quantity.applyAsDouble(value, key) : value.number(key));
    }
    return node.place().blame(() -> create(family, arguments));
  }

  private static BadInputException unnamed(Node.Mapping node, String parameter) {
    return node.place()
        .refuse(
            "'%s' takes a number, or a prior such as {prior: log-normal, median: 2, sd: 1}, but 'prior' is missing; the priors are %s"
                .formatted(parameter, String.join(", ", FAMILIES.keySet())));
  }

  private static Prior create(Class<?> family, List<Double> arguments) {
    try {
      return (Prior) family.getConstructors()[0].newInstance(arguments.toArray());
    } catch (InvocationTargetException e) {
      throw new BadInputException(String.valueOf(e.getTargetException().getMessage()), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the records of Prior are public", e);
    }
  }

  private static String name(Class<?> family) {
    return family.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  private static List<String> keys(Class<?> family) {
    return Arrays.stream(family.getRecordComponents()).map(RecordComponent::getName).toList();
  }
}

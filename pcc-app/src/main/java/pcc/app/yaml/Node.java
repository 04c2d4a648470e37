package pcc.app.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pcc.app.words.Quotes;

/** A YAML value. Scalars stay text until someone asks for a type, so an animal may be named 007. */
public sealed interface Node {
  /** Returns where the value was written. */
  Place place();

  /** Returns a number or a truth value as such, NaN as null, and anything else as text. */
  static Scalar of(Object value) {
    return new Scalar(
        value instanceof Double number ? digits(number) : value.toString(),
        Place.NOWHERE,
        value instanceof Number || value instanceof Boolean);
  }

  /** Returns a list of words, numbers or nodes. */
  static Sequence listOf(Collection<?> values) {
    return new Sequence(values.stream().map(Node::wrap).toList(), Place.NOWHERE);
  }

  private static String digits(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "" : number > 0 ? ".inf" : "-.inf";
    } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    // R and Python read an exponent without a sign as text.
    return Double.toString(number).replace("E-", "e-").replace("E", "e+");
  }

  private static Node wrap(Object value) {
    return value instanceof Node node ? node : of(value);
  }

  /** Returns whether a key was left without a value. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.value().isEmpty();
  }

  /** Returns the text of a single value, which messages call {@code what}. */
  default String text(String what) {
    if (this instanceof Scalar scalar && !isBlank()) {
      return scalar.value();
    }
    throw place().refuse("'" + what + "' needs a single value, but has " + shown());
  }

  /** Returns a finite number. */
  default double number(String what) {
    String text = text(what);
    if (Scalar.NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))) {
      return Double.parseDouble(text);
    }
    throw place()
        .refuse("'" + what + "' must be a plain number, such as 0.5 or 1e6, not " + shown());
  }

  /** Returns a whole number between two limits, both included. */
  default long count(String what, long minimum, long maximum) {
    String text = text(what);
    if (Scalar.NUMBER.matcher(text).matches()) {
      try {
        long count = new BigDecimal(text).longValueExact();
        if (count >= minimum && count <= maximum) {
          return count;
        }
      } catch (ArithmeticException | NumberFormatException e) {
        throw place().refuse(notACount(what, minimum, maximum));
      }
    }
    throw place().refuse(notACount(what, minimum, maximum));
  }

  private String notACount(String what, long minimum, long maximum) {
    String limits = maximum == Long.MAX_VALUE ? "" : " from " + minimum + " to " + maximum;
    return "'" + what + "' must be a whole number" + limits + ", not " + shown();
  }

  /** Returns the items of a list, taking anything else as a list of one. */
  default List<Node> asList() {
    return this instanceof Sequence sequence ? sequence.items() : List.of(this);
  }

  /** Returns keys and values, of which a blank has none. */
  default Mapping mapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    } else if (isBlank()) {
      return new Mapping(List.of(), place());
    }
    throw place().refuse("'" + what + "' takes 'key: value' pairs, not " + shown());
  }

  /** Returns the value as a message shows it. */
  default String shown() {
    if (this instanceof Scalar scalar) {
      return isBlank() ? "nothing" : Quotes.quoted(scalar.value());
    }
    return this instanceof Sequence ? "a list" : "'key: value' pairs";
  }

  /**
   * A word, number or other single value. It is empty for YAML's null.
   *
   * @param typed whether other programs should read it as a number or a truth value, not as text
   */
  record Scalar(String value, Place place, boolean typed) implements Node {
    private static final Pattern NUMBER =
        Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

    /** Text. */
    public Scalar(String value, Place place) {
      this(value, place, false);
    }

    /** Returns whether the text is a number with no unit. */
    public boolean isNumber() {
      return NUMBER.matcher(value).matches();
    }
  }

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** A key, where it was written, and its value. */
  record Entry(String key, Place place, Node value) {}

  /** Keys and their values, in the order written. */
  record Mapping(List<Entry> entries, Place place) implements Node {
    /** No keys at all. */
    public static final Mapping EMPTY = new Mapping(List.of(), Place.NOWHERE);

    /** Returns a key's value, unless it is absent or blank. */
    public Optional<Node> find(String key) {
      return entries.stream()
          .filter(entry -> entry.key().equals(key) && !entry.value().isBlank())
          .map(Entry::value)
          .findFirst();
    }

    /** Returns the value of a key that {@code owner} must have. */
    public Node require(String key, String owner) {
      return find(key).orElseThrow(() -> place.refuse(owner + " needs '" + key + "'"));
    }

    /** Returns this mapping, or refuses its first key that {@code owner} does not take. */
    public Mapping allowing(Collection<String> keys, String owner) {
      for (Entry entry : entries) {
        if (!keys.contains(entry.key())) {
          throw entry.place().unknown("a key of " + owner, entry.key(), keys);
        }
      }
      return this;
    }

    /** Returns a copy with one key set to a word, number or node. */
    public Mapping with(String key, Object value) {
      Node node = wrap(value);
      List<Entry> changed = new ArrayList<>(entries);
      int index = entries.stream().map(Entry::key).toList().indexOf(key);
      if (index < 0) {
        changed.add(new Entry(key, node.place(), node));
      } else {
        changed.set(index, new Entry(key, node.place(), node));
      }
      return new Mapping(List.copyOf(changed), place);
    }

    /** Returns a copy that lacks one key. */
    public Mapping without(String key) {
      return new Mapping(entries.stream().filter(e -> !e.key().equals(key)).toList(), place);
    }
  }
}

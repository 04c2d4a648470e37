package pcc.app.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import pcc.api.BadInputException;
import pcc.app.files.TextFile;
import pcc.app.words.Quotes;

/** Reads YAML into {@link Node}s, within limits that no real model comes near. */
public final class YamlReader {
  private static final int MAX_CHARACTERS = 1_000_000;
  private static final int MAX_DEPTH = 30;
  private static final int MAX_ALIASES = 100;

  /** Counted with aliases written out, since a few nested ones can stand for billions. */
  private static final int MAX_VALUES = 100_000;

  /** Text pasted from a web page often has no-break spaces before a key and after it. */
  private static final Pattern LAYOUT = Pattern.compile("(?m)^[- \u00a0]*+([a-z-]++:\u00a0++)?");

  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setMaxAliasesForCollections(MAX_ALIASES).build();

  private final String source;
  private final boolean numbered;
  private int values;

  private YamlReader(String source, boolean numbered) {
    this.source = source;
    this.numbered = numbered;
  }

  /** Reads a file in any common encoding. */
  public static Node read(Path file) {
    return parse(TextFile.read(file, 4L * MAX_CHARACTERS).text(), file.toString());
  }

  /** Reads a document, which messages call {@code source}. */
  public static Node parse(String text, String source) {
    return new YamlReader(source, true).document(text);
  }

  /** Reads one value from the command line, where line numbers would mean nothing. */
  public static Node parseValue(String text, String source) {
    return new YamlReader(source, false).document(text);
  }

  private Node document(String raw) {
    Place whole = new Place(source, 0);
    if (raw.length() > MAX_CHARACTERS) {
      throw whole.refuse(
          "this is longer than the 1,000,000 characters that a YAML file may have; move long"
              + " lists into CSV files");
    }
    String text =
        LAYOUT
            .matcher(raw.replace("\r\n", "\n").replace('\r', '\n'))
            .replaceAll(layout -> layout.group().replace('\u00a0', ' '));
    try {
      checkDepth(text);
      return new Compose(SETTINGS)
          .composeString(text)
          .map(node -> convert(node, 0))
          .orElse(new Node.Scalar("", whole));
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(e, text);
    } catch (YamlEngineException e) {
      throw whole.refuse("this cannot be read as YAML: " + e.getMessage());
    }
  }

  /** The composer recurses, so depth is checked first on the parser's flat stream of events. */
  private void checkDepth(String text) {
    int depth = 0;
    for (Event event : new Parse(SETTINGS).parseString(text)) {
      if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
        throw tooDeep(place(event.getStartMark()));
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      }
    }
  }

  private static BadInputException tooDeep(Place place) {
    return place.refuse("values are nested more than " + MAX_DEPTH + " deep; no model needs that");
  }

  private BadInputException syntaxError(MarkedYamlEngineException e, String text) {
    Place place = place(e.getProblemMark());
    int line = e.getProblemMark().map(Mark::getLine).orElse(0);
    if (text.lines().skip(line).findFirst().orElse("").contains("\t")) {
      return place.refuse("this line has a tab, which YAML does not allow here; use spaces");
    }
    Place start = place(e.getContextMark());
    String context =
        start.line() > 0 && start.line() != place.line()
            ? ", " + e.getContext() + " from line " + start.line()
            : "";
    String remedy =
        String.valueOf(e.getProblem()).contains("escape")
            ? "put a Windows path in single quotes, or write it with /"
            : "check the indentation, brackets and quotes, and put a space after each colon";
    return place.refuse("this is not valid YAML (" + e.getProblem() + context + "); " + remedy);
  }

  private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
    Place place = place(node.getStartMark());
    if (depth > MAX_DEPTH) {
      throw tooDeep(place);
    } else if (++values > MAX_VALUES) {
      throw place.refuse("there are more than 100,000 values, with aliases written out; use fewer");
    } else if (node instanceof ScalarNode scalar) {
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      return new Node.Scalar(isNull ? "" : scalar.getValue(), place);
    } else if (node instanceof SequenceNode sequence) {
      return new Node.Sequence(
          sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList(), place);
    }
    return new Node.Mapping(entries((MappingNode) node, depth), place);
  }

  private List<Node.Entry> entries(MappingNode mapping, int depth) {
    List<Node.Entry> entries = new ArrayList<>();
    Map<String, Place> seen = new HashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Place place = place(tuple.getKeyNode().getStartMark());
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw place.refuse("a key must be a single word; check the brackets");
      }
      Place first = seen.put(key.getValue(), place);
      if (first != null) {
        String where = numbered ? ", first on line " + first.line() : "";
        throw place.refuse(
            Quotes.quoted(key.getValue()) + " is given twice" + where + "; keep one of them");
      }
      entries.add(new Node.Entry(key.getValue(), place, convert(tuple.getValueNode(), depth + 1)));
    }
    return List.copyOf(entries);
  }

  private Place place(Optional<Mark> mark) {
    return new Place(source, numbered ? mark.map(at -> at.getLine() + 1).orElse(0) : 0);
  }
}

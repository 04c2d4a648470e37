package pcc.app.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import pcc.api.BadInputException;
import pcc.app.files.TextFile;
import pcc.app.words.Quotes;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamReadException;

/** Reads YAML into {@link Node}s, within limits that no real model comes near. */
public final class YamlReader {
  private static final int MAX_CHARACTERS = 1_000_000;
  private static final int MAX_DEPTH = 30;
  private static final int MAX_ALIASES = 100;

  /** Counted with aliases written out, since a few nested ones can stand for billions. */
  private static final int MAX_VALUES = 100_000;

  /** Text pasted from a web page often has no-break spaces before a key and after it. */
  private static final Pattern LAYOUT = Pattern.compile("(?m)^[- \u00a0]*+([a-z-]++:\u00a0++)?");

  /** Spellings that lose nothing as a number or a truth value, as 007 and 1.10 would. */
  private static final Pattern TYPED =
      Pattern.compile("true|false|-?(0|[1-9]\\d*+)(\\.(0|\\d*[1-9])(e[-+]\\d++)?)?");

  private static final String REMEDY =
      "check the indentation, brackets and quotes, and put a space after each colon";

  /** Lists and mappings by their anchors. One that is still being read is empty. */
  private final Map<String, Optional<Node>> anchored = new HashMap<>();

  private final String source;
  private final boolean numbered;
  private int values;
  private int aliases;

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
    try (YamlTokens tokens = YamlTokens.of(text)) {
      // A stray bracket would otherwise show up as some other fault, on another line.
      YamlTokens.checkSyntax(text, MAX_DEPTH);
      if (tokens.nextToken() == null) {
        return new Node.Scalar("", whole);
      }
      Node root = value(tokens, 0);
      if (tokens.nextToken() != null) {
        throw place(tokens.documentLine())
            .refuse("this is not valid YAML (a second document starts here); keep only one");
      }
      return root;
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(e, text);
    } catch (YamlEngineException | JacksonException | NumberFormatException e) {
      throw whole.refuse("this cannot be read as YAML: " + e.getMessage());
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
            : REMEDY;
    return place.refuse("this is not valid YAML (" + e.getProblem() + context + "); " + remedy);
  }

  /** Reads the value that starts at the current token. */
  private Node value(YamlTokens tokens, int depth) {
    Place place = place(tokens);
    if (tokens.isCurrentAlias()) {
      return aliased(tokens.getString(), place, depth);
    }
    JsonToken token = tokens.currentToken();
    count(place, token.isStructStart() ? depth + 1 : depth);
    if (token.isScalarValue()) {
      String text = token == JsonToken.VALUE_NULL ? "" : tokens.getString();
      return new Node.Scalar(text, place, tokens.isPlain() && TYPED.matcher(text).matches());
    }
    String anchor = tokens.getObjectId();
    if (anchor != null) {
      anchored.put(anchor, Optional.empty());
    }
    Node node =
        token == JsonToken.START_ARRAY
            ? new Node.Sequence(items(tokens, depth), place)
            : new Node.Mapping(entries(tokens, depth), place);
    if (anchor != null) {
      anchored.replace(anchor, Optional.empty(), Optional.of(node));
    }
    return node;
  }

  private List<Node> items(YamlTokens tokens, int depth) {
    List<Node> items = new ArrayList<>();
    while (tokens.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(tokens, depth + 1));
    }
    return List.copyOf(items);
  }

  private List<Node.Entry> entries(YamlTokens tokens, int depth) {
    List<Node.Entry> entries = new ArrayList<>();
    Map<String, Place> seen = new HashMap<>();
    while (hasKey(tokens)) {
      String key = tokens.getString();
      Place place = place(tokens);
      Place first = seen.put(key, place);
      if (first != null) {
        String where = numbered ? ", first on line " + first.line() : "";
        throw place.refuse(Quotes.quoted(key) + " is given twice" + where + "; keep one of them");
      }
      tokens.nextToken();
      entries.add(new Node.Entry(key, place, value(tokens, depth + 1)));
    }
    return List.copyOf(entries);
  }

  private boolean hasKey(YamlTokens tokens) {
    try {
      return tokens.nextToken() == JsonToken.PROPERTY_NAME;
    } catch (StreamReadException e) {
      throw place(tokens).refuse("a key must be a single word; check the brackets");
    }
  }

  private Node aliased(String anchor, Place place, int depth) {
    Optional<Node> found = anchored.get(anchor);
    if (found == null) {
      throw place.refuse(
          "this is not valid YAML (found undefined alias " + anchor + "); " + REMEDY);
    } else if (++aliases > MAX_ALIASES) {
      throw place.refuse("there are more than " + MAX_ALIASES + " aliases; use fewer");
    }
    Node node = found.orElseThrow(() -> tooDeep(place));
    countAll(node, depth);
    return node;
  }

  private void countAll(Node node, int depth) {
    count(node.place(), depth);
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entry -> countAll(entry.value(), depth + 1));
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> countAll(item, depth + 1));
    }
  }

  private void count(Place place, int depth) {
    if (depth > MAX_DEPTH) {
      throw tooDeep(place);
    } else if (++values > MAX_VALUES) {
      throw place.refuse("there are more than 100,000 values, with aliases written out; use fewer");
    }
  }

  private Place place(YamlTokens tokens) {
    return place(tokens.currentTokenLocation().getLineNr());
  }

  private Place place(Optional<Mark> mark) {
    return place(mark.map(at -> at.getLine() + 1).orElse(0));
  }

  private Place place(int line) {
    return new Place(source, numbered ? line : 0);
  }
}

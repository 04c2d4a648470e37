package pcc.app.yaml;

import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Jackson's parser, made to leave scalars as text and to honour the anchors of scalars too. */
final class YamlTokens extends YAMLParser {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final Map<Anchor, ScalarEvent> anchored = new HashMap<>();
  private int documentLine;

  private YamlTokens(ObjectReadContext context, IOContext io, LoadSettings settings, Reader text) {
    super(context, io, io.bufferRecycler(), 0, 0, settings, text, false);
  }

  static YamlTokens of(String text) {
    // The scanner fails where its buffer ends within a surrogate pair, so one buffer takes it all.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 1).build();
    return (YamlTokens)
        new Factory(settings).createParser(ObjectReadContext.empty(), new StringReader(text));
  }

  /** Throws the first error of syntax, if one comes before values are nested too deep. */
  static void checkSyntax(String text, int maxDepth) {
    try (YamlTokens tokens = of(text)) {
      for (int depth = 0; depth <= maxDepth && tokens._yamlParser.hasNext(); ) {
        Event event = tokens._yamlParser.next();
        depth += event instanceof CollectionStartEvent ? 1 : 0;
        depth -= event instanceof CollectionEndEvent ? 1 : 0;
      }
    }
  }

  /** Returns whether the current token is a scalar without quotes. */
  boolean isPlain() {
    return _lastEvent instanceof ScalarEvent scalar && scalar.isPlain();
  }

  /** Returns the line on which the current document starts. */
  int documentLine() {
    return documentLine;
  }

  @Override
  protected Event nextEvent() {
    Event event = super.nextEvent();
    if (event instanceof AliasEvent alias) {
      ScalarEvent scalar = anchored.get(alias.getAlias());
      return scalar == null ? alias : scalar;
    } else if (event instanceof ScalarEvent scalar) {
      scalar.getAnchor().ifPresent(anchor -> anchored.put(anchor, scalar));
    } else if (event instanceof NodeEvent collection) {
      collection.getAnchor().ifPresent(anchored::remove);
    } else if (event instanceof DocumentStartEvent) {
      documentLine = _locationFor(event.getStartMark()).getLineNr();
    }
    return event;
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return isPlain() && NULLS.contains(_textValue) ? JsonToken.VALUE_NULL : JsonToken.VALUE_STRING;
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    Factory(LoadSettings settings) {
      super(builder().loadSettings(settings));
    }

    @Override
    protected YAMLParser _createParser(ObjectReadContext context, IOContext io, Reader text) {
      return new YamlTokens(context, io, _loadSettings, text);
    }
  }
}

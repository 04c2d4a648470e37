package pcc.app.yaml;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLGenerator;
import tools.jackson.dataformat.yaml.util.StringQuotingChecker;

/** Writes {@link Node}s as YAML that pcc, and the YAML 1.1 readers of R and Python, read alike. */
public final class YamlWriter {
  /** Text that YAML 1.1 or 1.2 would take for null, a truth value, a number, a date or R's NA. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile(
          "(?is)|~|=|<<|null|y|n|yes|no|on|off|true|false|[-+]?\\.(inf|nan|na(\\..*)?)"
              + "|[-+]?(0[box][\\w,]*+|[\\d.][\\d_,.:]*+(e[-+]?\\d++)?)"
              + "|\\d{4}-\\d\\d?-\\d\\d?([t ].*)?");

  private static final Pattern QUOTED_FOR_HASHING =
      Pattern.compile("(?i)|~|null|yes|no|on|off|[-+]?0[\\dxo].*|[\\d:.]+:\\d+");

  private static final Factory FACTORY = new Factory();

  private YamlWriter() {}

  /** Returns a document. Innermost lists and mappings stand on one line. */
  public static String write(Node node) {
    return write(node, YamlWriter::portable);
  }

  /** Returns a spelling that never changes, because studies derive their seeds from it. */
  public static String forHashing(Node node) {
    return write(node, scalar -> bareUnless(QUOTED_FOR_HASHING, scalar));
  }

  /** The spelling gives each scalar as it is to be written, with quotes unless it is typed. */
  private static String write(Node node, UnaryOperator<Node.Scalar> spelling) {
    StringWriter text = new StringWriter();
    try (Generator out = (Generator) FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      out.write(node, spelling, true);
    }
    return text.toString();
  }

  private static Node.Scalar portable(Node.Scalar scalar) {
    String text = scalar.value();
    if (!scalar.typed()) {
      return bareUnless(AMBIGUOUS, scalar);
    } else if (text.matches("-?\\d{10,}")
        && Math.abs(Double.parseDouble(text)) > Integer.MAX_VALUE) {
      // R reads whole numbers beyond 32 bits as NA, and decimals of over 15 digits inexactly.
      boolean exact = Math.abs(Double.parseDouble(text)) < 1e15;
      return new Node.Scalar(exact ? text + ".0" : text, scalar.place(), exact);
    }
    return text.isEmpty() ? new Node.Scalar("null", scalar.place(), true) : scalar;
  }

  private static Node.Scalar bareUnless(Pattern quoted, Node.Scalar scalar) {
    return new Node.Scalar(
        scalar.value(), scalar.place(), !quoted.matcher(scalar.value()).matches());
  }

  /** Jackson's generator, with a style for each value instead of one for the whole document. */
  private static final class Generator extends YAMLGenerator {
    private static final DumpSettings BLOCK = settings(FlowStyle.BLOCK);
    private static final DumpSettings FLOW = settings(FlowStyle.FLOW);

    private boolean bare;

    Generator(ObjectWriteContext context, IOContext io, Writer text) {
      super(context, io, 0, 0, StringQuotingChecker.Default.instance(), text, null, BLOCK);
    }

    private static DumpSettings settings(FlowStyle style) {
      return DumpSettings.builder()
          .setDefaultFlowStyle(style)
          .setWidth(100)
          .setSplitLines(false)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();
    }

    void write(Node node, UnaryOperator<Node.Scalar> spelling, boolean top) {
      if (node instanceof Node.Scalar scalar) {
        Node.Scalar spelt = spelling.apply(scalar);
        bare = spelt.typed();
        writeString(spelt.value());
      } else if (node instanceof Node.Mapping mapping) {
        layOut(mapping.entries().stream().map(Node.Entry::value).toList(), top);
        writeStartObject();
        for (Node.Entry entry : mapping.entries()) {
          bare = spelling.apply(Node.of(entry.key())).typed();
          writeName(entry.key());
          write(entry.value(), spelling, false);
        }
        writeEndObject();
      } else {
        layOut(node.asList(), top);
        writeStartArray();
        node.asList().forEach(item -> write(item, spelling, false));
        writeEndArray();
      }
    }

    private void layOut(List<Node> children, boolean top) {
      boolean brief =
          children.stream()
              .allMatch(child -> child instanceof Node.Scalar leaf && leaf.value().length() <= 30);
      _outputOptions = brief && !top ? FLOW : BLOCK;
    }

    @Override
    protected ScalarEvent _scalarEvent(String text, ScalarStyle unused) {
      if (text.contains("\n") || text.contains("\u00a0")) {
        return super._scalarEvent(text, ScalarStyle.DOUBLE_QUOTED);
      }
      return super._scalarEvent(text, bare ? ScalarStyle.PLAIN : ScalarStyle.SINGLE_QUOTED);
    }
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLGenerator _createGenerator(
        ObjectWriteContext context, IOContext io, Writer text) {
      return new Generator(context, io, text);
    }
  }
}

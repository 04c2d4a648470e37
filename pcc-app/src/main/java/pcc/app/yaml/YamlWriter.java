package pcc.app.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Writes {@link Node}s as YAML that {@link YamlReader} reads back unchanged. */
public final class YamlWriter {
  private static final DumpSettings SETTINGS =
      DumpSettings.builder()
          .setSchema(new CoreSchema())
          .setWidth(100)
          .setSplitLines(false)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();
  private static final ScalarResolver RESOLVER = SETTINGS.getSchema().getScalarResolver();

  /** Words that we, or the YAML 1.1 readers of R and Python, would take for something else. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("(?i)|~|null|yes|no|on|off|[-+]?0[\\dxo].*|[\\d:.]+:\\d+");

  private YamlWriter() {}

  /** Returns a document. Innermost lists and mappings stand on one line. */
  public static String write(Node node) {
    return new Present(SETTINGS)
        .emitToString(new Serialize(SETTINGS).serializeOne(convert(node, true)).iterator());
  }

  private static org.snakeyaml.engine.v2.nodes.Node convert(Node node, boolean top) {
    if (node instanceof Node.Scalar scalar) {
      return scalar(scalar.value());
    } else if (node instanceof Node.Sequence sequence) {
      List<org.snakeyaml.engine.v2.nodes.Node> items = new ArrayList<>();
      sequence.items().forEach(item -> items.add(convert(item, false)));
      return new SequenceNode(Tag.SEQ, items, style(sequence.items(), top));
    }
    List<Node.Entry> entries = ((Node.Mapping) node).entries();
    return new MappingNode(
        Tag.MAP,
        entries.stream()
            .map(e -> new NodeTuple(scalar(e.key()), convert(e.value(), false)))
            .toList(),
        style(entries.stream().map(Node.Entry::value).toList(), top));
  }

  private static FlowStyle style(List<Node> children, boolean top) {
    boolean brief =
        children.stream()
            .allMatch(child -> child instanceof Node.Scalar leaf && leaf.value().length() <= 30);
    return brief && !top ? FlowStyle.FLOW : FlowStyle.BLOCK;
  }

  private static ScalarNode scalar(String text) {
    if (text.contains("\n") || text.contains("\u00a0")) {
      return new ScalarNode(Tag.STR, text, ScalarStyle.DOUBLE_QUOTED);
    }
    return AMBIGUOUS.matcher(text).matches()
        ? new ScalarNode(Tag.STR, text, ScalarStyle.SINGLE_QUOTED)
        : new ScalarNode(RESOLVER.resolve(text, true), text, ScalarStyle.PLAIN);
  }
}

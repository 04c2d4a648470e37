package pcc.app.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import pcc.api.BadInputException;

class YamlTest {
  @Property(seed = "1", tries = 500)
  void anyTextIsReadBackAsWritten(
      @ForAll
          @StringLength(min = 1, max = 8)
          @Chars({
            'a', '0', '1', 'e', '.', ' ', ':', '#', '-', '~', '\'', '"', '[', '{', ',', '*', '&',
            '\\', '\t', '\n', 'Á', '\u00a0', '$', '<'
          })
          String text) {
    Node tree = Node.Mapping.EMPTY.with("names", Node.listOf(List.of(text))).with("name", text);
    assertThat(Trees.leaves(YamlReader.parse(YamlWriter.write(tree), "test")).values())
        .containsExactly(text, text);
  }

  @Property(seed = "1", tries = 300)
  void anyNumberIsReadBackExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    if (Double.isFinite(number) && number != 0) {
      String written = YamlWriter.write(Node.Mapping.EMPTY.with("n", number));
      assertThat(YamlReader.parse(written, "test").mapping("test").require("n", "test").number("n"))
          .isEqualTo(number);
    }
  }

  @Property(seed = "1", tries = 2000)
  void garbageIsReadOrRefusedByName(
      @ForAll
          @StringLength(max = 14)
          @Chars({
            'a', 'U', 'F', '1', ' ', ':', '-', '?', '!', '|', '>', '%', '"', '[', ']', '{', '}',
            ',', '*', '&', '\\', '\t', '\n', '\0'
          })
          String text) {
    try {
      assertThat(YamlReader.parse(text, "garbage").place().source()).isEqualTo("garbage");
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("garbage");
    }
  }
}

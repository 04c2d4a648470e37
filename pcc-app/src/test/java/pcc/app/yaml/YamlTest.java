package pcc.app.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcc.api.BadInputException;

class YamlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10",
        "12",
        "007",
        "N",
        "y",
        "Off",
        "true",
        "2020-01-01",
        "2020-01-01T10:00:00Z",
        "1e3",
        "1_000",
        "0x1F",
        "12:30",
        ".inf",
        ".na",
        "=",
        "<<",
        "~"
      })
  void textThatROrPythonWouldChangeIsQuoted(String text) {
    assertThat(YamlWriter.write(Node.Mapping.EMPTY.with(text, text)))
        .isEqualTo("'%1$s': '%1$s'\n", text);
  }

  @Test
  void numbersStayNumbersAndNaNIsNull() {
    Node values =
        Node.listOf(List.of(12, 1.5, 1e-9, 1e12, Long.MAX_VALUE, Double.NaN, true, "2 h"));
    assertThat(YamlWriter.write(Node.Mapping.EMPTY.with("v", values)))
        .isEqualTo(
            "v: [12, 1.5, 1.0e-9, 1000000000000.0, '9223372036854775807', null, true, 2 h]\n");
    Node large = Node.Mapping.EMPTY.with("v", 1e12);
    assertThat(Trees.difference(large, YamlReader.parse(YamlWriter.write(large), "test")))
        .isEmpty();
  }

  @Test
  void theSpellingBehindAStudysSeedsIsTheReleasedOne() {
    String released = "origin: {x: 1.10, y: N}\nstart: 2020-01-01\nids: ['007', 'no']\n";
    assertThat(YamlWriter.forHashing(YamlReader.parse(released, "test"))).isEqualTo(released);
  }

  @Test
  void anAliasHasItsAnchorsValueAndLine() {
    Node.Mapping tree =
        YamlReader.parse("a: &one 007\nb: &list [*one, 2]\nc: *list\n", "test").mapping("test");
    assertThat(Trees.leaves(tree).values()).containsExactly("007", "007", "2", "007", "2");
    assertThat(tree.require("c", "test").place().line()).isEqualTo(2);
  }

  @Test
  void anEmojiIsReadWhereverItFallsInTheParsersBuffer() {
    for (int before = 1010; before < 1030; before++) {
      String name = "x".repeat(before) + Character.toString(0x1F40B);
      assertThat(Trees.leaves(YamlReader.parse("name: " + name, "test")))
          .containsEntry("name", name);
    }
  }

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

package pcc.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.api.BadInputException;
import pcc.app.words.Nearest;

class FilesTest {
  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("model.yaml"), bytes);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  @Test
  void theDigestIsThePublishedOneForAbc() throws IOException {
    assertThat(TextFile.read(file("abc".getBytes(UTF_8))).sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @Test
  void textHasNoMarkAndSurvivesBufferBoundaries() throws IOException {
    String text = "é€😀".repeat(30_000);
    assertThat(TextFile.read(file(text.getBytes(UTF_8))).text()).isEqualTo(text);
    assertThat(TextFile.read(file("\uFEFFa".getBytes(UTF_8))).text()).isEqualTo("a");
  }

  @Test
  void theLimitHoldsAfterGunzip() throws IOException {
    Path file = file(gzip("a".repeat(5000).getBytes(UTF_8)));
    assertThat(TextFile.read(file, 5000).text()).hasSize(5000);
    assertThatThrownBy(() -> TextFile.read(file, 4999))
        .hasMessageContaining("more than 4999 bytes");
  }

  @Test
  void whatIsNotTextIsRefusedByName() throws IOException {
    byte[] zipped = gzip("some text".getBytes(UTF_8));
    assertThatThrownBy(() -> TextFile.read(file(Arrays.copyOf(zipped, 15))))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> TextFile.read(file(new byte[] {'P', 'K', 3, 4})))
        .hasMessageContaining("Excel");
    assertThatThrownBy(
            () -> TextFile.read(file(new byte[] {(byte) 0xc3, (byte) 0xa9, (byte) 0xe9, ' '})))
        .hasMessageContaining("mixes UTF-8");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("model.yml")))
        .hasMessageContaining("'model.yaml'?");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = folder.resolve("new/out.csv");
    WholeFile.write(file, "old");
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("out.csv", "No space left");
    assertThat(file).hasContent("old");
    assertThat(file.getParent().toFile().list()).containsExactly("out.csv");
  }

  @Test
  void textCannotRunAsAFormulaAndNumbersStayNumbers() {
    StringWriter out = new StringWriter();
    new CsvOutput(out, List.of("a"))
        .text("=1+1")
        .text("-1.5")
        .text("x,\"y\"")
        .number(1e7)
        .number(1234.56, 3)
        .number(Double.NaN)
        .endRow();
    assertThat(out).hasToString("a\n'=1+1,-1.5,\"x,\"\"y\"\"\",10000000,1230,NA\n");
    assertThat(CsvOutput.unguarded("''@a")).isEqualTo("'@a");
  }

  @Property(seed = "1", tries = 500)
  void everyFiniteNumberReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    assertThat(Double.parseDouble(CsvOutput.format(value)) - value).isZero();
  }

  @Test
  void onlyANearNameIsSuggested() {
    List<String> choices = List.of("brownian", "inertial", "social");
    assertThat(Nearest.to("Intertial", choices)).contains("inertial");
    assertThat(Nearest.to("zebra", choices)).isEmpty();
  }
}

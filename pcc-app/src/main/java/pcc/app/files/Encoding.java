package pcc.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Map;
import pcc.api.BadInputException;

/**
 * How a file's bytes spell its text.
 *
 * @param markLength the bytes of its byte-order mark
 * @param assumed whether nothing in the file vouches for the character set
 */
record Encoding(Charset charset, int markLength, boolean assumed) {
  private static final int HEAD = 4096;

  /** UTF-32LE comes before UTF-16LE, whose mark starts alike. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4",
              "an Excel workbook or a zip archive, which pcc reads only as a table and from a file of its own. Save the sheet as CSV, or unpack it",
          "\320\317\21\340",
              "an old Excel workbook, or one with a password. Save it as .xlsx with none, or as CSV",
          "X\n\0\0\0", "an R data file. Save the table with write.csv",
          "RDX3\n", "an R data file. Save the table with write.csv",
          "SQLite format", "a database. Export the table as CSV",
          "%PDF-", "a PDF document. Export the table as CSV");

  String name() {
    return assumed ? "Windows-1252 (assumed)" : charset.name();
  }

  static Encoding detect(InputStream in, String file) throws IOException {
    byte[] head = in.readNBytes(HEAD);
    String start = new String(head, ISO_8859_1);
    for (Charset charset : MARKED) {
      String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
      if (start.startsWith(mark)) {
        return new Encoding(charset, mark.length(), false);
      }
    }
    SIGNATURES.forEach(
        (signature, kind) -> {
          if (start.startsWith(signature)) {
            throw new BadInputException(file + " is not a text file but " + kind + ".");
          }
        });
    int evenZeros = zeros(head, 0);
    int oddZeros = zeros(head, 1);
    if (4 * Math.max(evenZeros, oddZeros) > head.length
        && 20 * Math.min(evenZeros, oddZeros) < head.length) {
      return new Encoding(oddZeros > evenZeros ? UTF_16LE : UTF_16BE, 0, false);
    }
    String unpadded = start.stripTrailing().replaceFirst("(?<!\0)\0++$", "");
    long controls = unpadded.chars().filter(c -> c < '\t' || (c > '\r' && c < 26)).count();
    if (controls > 2 && 50 * controls > unpadded.length()) {
      throw new BadInputException(file + " is not a text file. Save or export it as CSV or text.");
    }
    return isUtf8(new SequenceInputStream(new ByteArrayInputStream(head), in), file)
        ? new Encoding(UTF_8, 0, false)
        : new Encoding(Charset.forName("windows-1252"), 0, true);
  }

  private static int zeros(byte[] bytes, int first) {
    int count = 0;
    for (int k = first; k < bytes.length; k += 2) {
      count += bytes[k] == 0 ? 1 : 0;
    }
    return count;
  }

  /** Refuses a mix of UTF-8 and a code page, in which one name would be read as two. */
  private static boolean isUtf8(InputStream in, String file) throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    CharBuffer chars = CharBuffer.allocate(1 << 16);
    long followers = 0;
    long faults = 0;
    int n;
    while ((n = in.read(bytes.array(), bytes.position(), bytes.remaining())) >= 0) {
      bytes.position(bytes.position() + n).flip();
      CoderResult result;
      do {
        int before = bytes.position();
        result = decoder.decode(bytes, chars.clear(), false);
        followers += bytes.position() - before - chars.position();
        if (result.isError()) {
          faults++;
          bytes.position(bytes.position() + result.length());
        }
      } while (result.isError());
      bytes.compact();
    }
    if (faults > 0 && 2 * followers > faults) {
      throw new BadInputException(
          file
              + " mixes UTF-8 with another encoding, or is in a code page other than"
              + " Windows-1252. Save it, or each of the files joined in it, as UTF-8.");
    }
    return faults == 0 && (followers > 0 || bytes.position() == 0);
  }
}

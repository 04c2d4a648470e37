package pcc.app.files;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import pcc.api.BadInputException;
import pcc.app.words.Nearest;

/**
 * A text file in any usual encoding, gzipped or not, or a table in a workbook or zip archive. It is
 * streamed, so its size costs no memory.
 */
public final class TextFile {
  /** The most bytes that a file may hold, also once unpacked. */
  public static final long MAX_BYTES = 1L << 30;

  private static final int BUFFER = 1 << 16;

  /** A way to open some bytes again and again. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  private final Path path;
  private final String part;
  private final Bytes stored;
  private final Bytes text;
  private final boolean gzipped;
  private final long size;
  private final Encoding encoding;
  private final String sha256;

  private TextFile(Path path, String part, Bytes stored, Bytes text, long limit)
      throws IOException {
    this.path = path;
    this.part = part;
    this.stored = stored;
    this.text = text;
    try (InputStream in = text.open()) {
      gzipped = in.read() == 0x1f && in.read() == 0x8b;
    }
    size = measure(unpacked(), limit);
    if (size > limit) {
      throw tooLarge(path, limit);
    }
    try (InputStream in = unpacked()) {
      encoding = Encoding.detect(in, part.isEmpty() ? path.toString() : path + ", " + part + ",");
    }
    sha256 = digest();
  }

  /** Opens a file of up to {@link #MAX_BYTES}, and finds its encoding. */
  public static TextFile read(Path path) {
    return read(path, MAX_BYTES);
  }

  /** Opens a file of up to {@code limit} bytes, and finds its encoding. */
  public static TextFile read(Path path, long limit) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + " is a folder. Name the files in it.");
    }
    if (Files.notExists(path)) {
      String name = String.valueOf(path.getFileName());
      throw new BadInputException(path + ": no such file." + Nearest.hint(name, neighbours(path)));
    }
    try {
      Bytes bytes = bytesOf(path, limit);
      return new TextFile(path, "", bytes, bytes, limit);
    } catch (IOException e) {
      throw cannotRead(path, e);
    }
  }

  /** Opens the text of one part of a workbook or an archive. */
  public static TextFile partOf(Path path, String part, Bytes text, long limit) {
    try {
      return new TextFile(path, part, bytesOf(path, limit), text, limit);
    } catch (IOException e) {
      throw cannotRead(path, e);
    }
  }

  /** Names this table within its workbook or archive, or returns "". */
  public String part() {
    return part;
  }

  /** Returns the whole text, without a byte-order mark. */
  public String text() {
    if (size > inMemoryLimit()) {
      throw tooLarge(path, inMemoryLimit());
    }
    try (Reader reader = reader()) {
      StringWriter whole = new StringWriter();
      reader.transferTo(whole);
      return whole.toString();
    } catch (IOException e) {
      throw cannotRead(path, e);
    }
  }

  /** Opens the text from its start, without a byte-order mark. */
  public Reader reader() throws IOException {
    InputStream in = unpacked();
    in.skipNBytes(encoding.markLength());
    return new InputStreamReader(in, encoding.charset());
  }

  /** Returns the path that the file was opened by. */
  public Path path() {
    return path;
  }

  /** Says how the text is stored, such as "UTF-8, gzipped". */
  public String encoding() {
    return encoding.name() + (gzipped ? ", gzipped" : "");
  }

  /** Tells whether the code page is assumed, because the bytes are not Unicode. */
  public boolean isEncodingAssumed() {
    return encoding.assumed();
  }

  /** Returns the SHA-256 of the file as stored, in hexadecimal. */
  public String sha256() {
    return sha256;
  }

  /** Tells whether the last byte ends a line, as in every text that pcc writes. */
  public boolean endsInNewline() {
    try (InputStream in = unpacked()) {
      in.skipNBytes(Math.max(0, size - 1));
      return in.read() == '\n';
    } catch (IOException e) {
      throw cannotRead(path, e);
    }
  }

  /** Refuses a file that is no longer what it was when it was opened. */
  public void requireUnchanged() {
    try {
      if (!digest().equals(sha256)) {
        throw new BadInputException(path + " has changed since it was read. Read it again.");
      }
    } catch (IOException e) {
      throw cannotRead(path, e);
    }
  }

  /** Returns the error for a failure while reading a file. */
  public static BadInputException cannotRead(Path path, IOException failure) {
    String reason =
        failure instanceof ZipException || failure instanceof EOFException
            ? "the packed file is damaged, cut short or locked by a password. Download or copy it again, or unpack it"
            : FileErrors.reason(failure);
    return new BadInputException("cannot read " + path + ": " + reason + ".", failure);
  }

  /** A pipe can be read only once, so its bytes are kept. */
  private static Bytes bytesOf(Path path, long limit) throws IOException {
    if (Files.isRegularFile(path)) {
      if (Files.size(path) > limit) {
        throw tooLarge(path, limit);
      }
      return () -> Files.newInputStream(path);
    }
    int most = (int) Math.min(limit, inMemoryLimit());
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw tooLarge(path, most);
      }
      return () -> new ByteArrayInputStream(bytes);
    }
  }

  private InputStream unpacked() throws IOException {
    InputStream in = new BufferedInputStream(text.open(), BUFFER);
    try {
      return gzipped ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Counts a stream's bytes, or stops once they are past a limit, and closes it. */
  public static long measure(InputStream stream, long limit) throws IOException {
    long total = 0;
    byte[] buffer = new byte[BUFFER];
    try (InputStream in = stream) {
      for (int n = in.read(buffer); n >= 0 && total <= limit; n = in.read(buffer)) {
        total += n;
      }
    }
    return total;
  }

  private String digest() throws IOException {
    try (InputStream in = stored.open()) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[BUFFER];
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        digest.update(buffer, 0, n);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Returns the most bytes that may be held in memory. */
  public static long inMemoryLimit() {
    return Math.min(MAX_BYTES / 4, Runtime.getRuntime().maxMemory() / 16);
  }

  /** Returns the error for a file past a limit. */
  public static BadInputException tooLarge(Path path, long limit) {
    String most = limit >= 1 << 20 ? (limit >> 20) + " MB" : limit + " bytes";
    return new BadInputException(
        path
            + " holds more than "
            + most
            + " of text, which is the limit. If it is the right file, export fewer animals,"
            + " columns or days, or split it into several files.");
  }

  private static List<String> neighbours(Path path) {
    Path absolute = path.toAbsolutePath();
    Path folder = Objects.requireNonNullElse(absolute.getParent(), absolute);
    try (Stream<Path> files = Files.list(folder)) {
      return files.limit(1000).map(file -> String.valueOf(file.getFileName())).sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}

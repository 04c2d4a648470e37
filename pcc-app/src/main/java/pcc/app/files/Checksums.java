package pcc.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The sizes and SHA-256 sums of files that pcc wrote in one folder. They show whether a file is
 * still the one that was written, and so whether it is whole, and whether it is ours to replace.
 */
public final class Checksums {
  private static final String HEADER = "file,bytes,sha256\n";

  /** Each file's size and sum as they are spelt in its row. */
  private final Map<String, String> rows = new LinkedHashMap<>();

  /** Sums some files, whose names need no quotes, in the order given. */
  public static Checksums of(Path folder, Collection<String> names) {
    Checksums sums = new Checksums();
    names.forEach(name -> sums.rows.put(name, measure(folder.resolve(name))));
    return sums;
  }

  /** Reads a list, or gives nothing if the file is absent or is something else. */
  public static Optional<Checksums> read(Path file) {
    String text = Files.isRegularFile(file) ? new String(WholeFile.read(file), UTF_8) : "";
    if (!text.startsWith(HEADER)) {
      return Optional.empty();
    }
    Checksums sums = new Checksums();
    text.lines()
        .skip(1)
        .map(line -> line.split(",", 2))
        .forEach(cells -> sums.rows.put(cells[0], cells.length > 1 ? cells[1] : ""));
    return Optional.of(sums);
  }

  /** Adds a file that is yet to be written. */
  public Checksums with(String name, byte[] content) {
    Checksums sums = new Checksums();
    sums.rows.putAll(rows);
    sums.rows.put(name, row(content.length, sha256().digest(content)));
    return sums;
  }

  /** Writes the list as CSV. */
  public void write(Path file) {
    StringBuilder text = new StringBuilder(HEADER);
    rows.forEach((name, row) -> text.append(name).append(',').append(row).append('\n'));
    WholeFile.write(file, text.toString());
  }

  /** Returns the files listed. */
  public Set<String> names() {
    return new LinkedHashSet<>(rows.keySet());
  }

  /** Returns whether a file is listed, and is in the folder unchanged. */
  public boolean matches(Path folder, String name) {
    Path file = folder.resolve(name);
    return rows.containsKey(name)
        && Files.isRegularFile(file)
        && measure(file).equals(rows.get(name));
  }

  private static String measure(Path file) {
    MessageDigest digest = sha256();
    try (InputStream in = Files.newInputStream(file)) {
      long bytes = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return row(bytes, digest.digest());
    } catch (IOException e) {
      throw TextFile.cannotRead(file, e);
    }
  }

  private static String row(long bytes, byte[] sum) {
    return bytes + "," + HexFormat.of().formatHex(sum);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}

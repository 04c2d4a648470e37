package pcc.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import pcc.api.BadInputException;

/**
 * Writes a file whole or not at all: into a hidden neighbour, which is forced to disk and then
 * takes the file's name. Missing folders are made. One writer at a time may write a given file.
 */
public final class WholeFile {
  private WholeFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes everything, and leaves {@code out} open. */
    void writeTo(T out) throws IOException;
  }

  /** Returns what was written. */
  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw TextFile.cannotRead(file, e);
    }
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes bytes. */
  public static void write(Path file, byte[] bytes) {
    replace(file, out -> out.write(bytes));
  }

  /** Writes text as UTF-8, as it is produced. */
  public static void write(Path file, Content<Writer> content) {
    replace(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          content.writeTo(writer);
          writer.flush();
        });
  }

  private static void replace(Path file, Content<OutputStream> content) {
    Path target = file.toAbsolutePath();
    Path partial = target.resolveSibling("." + target.getFileName() + ".pcc-part");
    try {
      Path folder = Objects.requireNonNullElse(target.getParent(), target);
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        fill(partial, content);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static void fill(Path partial, Content<OutputStream> content) throws IOException {
    Files.deleteIfExists(partial);
    try (FileChannel channel =
        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(true);
    }
  }

  private static BadInputException cannotWrite(Path file, IOException failure) {
    return new BadInputException(
        "cannot write "
            + file
            + ": "
            + FileErrors.reason(failure)
            + ". Choose a folder that you may write to, on a disk with free space, and close any"
            + " program that has the file open.",
        failure);
  }
}

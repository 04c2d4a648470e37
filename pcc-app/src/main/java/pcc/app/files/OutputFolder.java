package pcc.app.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import pcc.api.BadInputException;
import pcc.app.words.Sizes;

/**
 * A folder that one command writes its results to. It is locked while open, and the system frees
 * the lock of a process that dies. Files other than the named outputs are never touched.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String LOCK = ".pcc-lock";

  /** Closing a second channel to a file would free this process's lock on it, so none is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path real;
  private final List<String> outputs;
  private final FileChannel lock;

  private OutputFolder(Path path, Path real, List<String> outputs, FileChannel lock) {
    this.path = path;
    this.real = real;
    this.outputs = outputs;
    this.lock = lock;
  }

  /**
   * Makes and locks a folder, and shows that it can be written to.
   *
   * @param outputs the names of all files that the command may write there
   * @param inputs files that must not be among those
   */
  public static OutputFolder open(Path path, List<String> outputs, Collection<Path> inputs) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file; give --out the name of a folder");
    }
    try {
      protect(path, outputs, inputs);
      Path probe = path.resolve(".pcc-probe-" + UUID.randomUUID());
      WholeFile.write(probe, "This folder can be written to.");
      Files.delete(probe);
      Path real = path.toRealPath();
      return new OutputFolder(path, real, outputs, lock(path, real));
    } catch (IOException e) {
      throw cannotChange(path, e);
    }
  }

  private static void protect(Path path, List<String> outputs, Collection<Path> inputs)
      throws IOException {
    for (Path output : outputs.stream().map(path::resolve).filter(Files::exists).toList()) {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(output, input)) {
          throw new BadInputException(
              "the results would overwrite " + input + ", which is an input; choose another --out");
        }
      }
    }
  }

  private static FileChannel lock(Path path, Path real) throws IOException {
    if (!HELD.add(real)) {
      throw inUse(path);
    }
    boolean locked = false;
    try {
      FileChannel channel = FileChannel.open(real.resolve(LOCK), CREATE, WRITE);
      try {
        if (channel.tryLock() == null) {
          throw inUse(path);
        }
        locked = true;
        return channel;
      } finally {
        if (!locked) {
          channel.close();
        }
      }
    } finally {
      if (!locked) {
        HELD.remove(real);
      }
    }
  }

  private static BadInputException inUse(Path path) {
    return new BadInputException(
        path + " is in use by another pcc; wait for that one to end, or choose another --out");
  }

  /** Returns the refusal for a folder or file that the system will not let us change. */
  public static BadInputException cannotChange(Path path, IOException failure) {
    return new BadInputException(
        "cannot change %s (%s); check its permissions, or choose another --out"
            .formatted(path, failure),
        failure);
  }

  public Path path() {
    return path;
  }

  /** Returns those outputs that are there already. */
  public List<String> existing() {
    return outputs.stream()
        .filter(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  /** Refuses to go on if any output is there already, unless forced. */
  public void requireUnused(boolean force) {
    if (!force && !existing().isEmpty()) {
      throw new BadInputException(
          "%s already holds results (%s); choose another --out, or add --force to replace them"
              .formatted(path, existing().get(0)));
    }
  }

  /** Refuses to go on if the disk cannot take so many bytes in place of the existing outputs. */
  public void requireSpace(double bytes) {
    long free = real.toFile().getUsableSpace();
    long freed = existing().stream().mapToLong(name -> path.resolve(name).toFile().length()).sum();
    boolean known = real.toFile().getTotalSpace() > 0;
    if (known && bytes > free + freed) {
      throw new BadInputException(
          "the results need about %s, but the disk of %s has %s free; make room, choose another --out, or predict at fewer times"
              .formatted(Sizes.format(bytes), path, Sizes.format((double) free)));
    }
  }

  /** Deletes the existing outputs, in the order in which they were named. */
  public void clear() {
    existing().stream().map(path::resolve).forEach(OutputFolder::delete);
  }

  /** Deletes a file if it is there. */
  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw cannotChange(file, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw cannotChange(path.resolve(LOCK), e);
    } finally {
      HELD.remove(real);
    }
  }
}

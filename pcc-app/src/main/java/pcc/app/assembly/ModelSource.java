package pcc.app.assembly;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import pcc.app.files.TextFile;
import pcc.app.yaml.Node;

/**
 * Where a model came from, and so where the files that it names are.
 *
 * @param name that of the model file or the track file, without its ending
 * @param folder where its relative paths start
 * @param file the model file, if there is one
 */
public record ModelSource(String name, Path folder, Optional<Path> file) {
  private static final Pattern MODEL_LINE = Pattern.compile("(?m)^(data|chain|simulate) *:");
  private static final long LARGEST_SNIFFED = 100_000;

  static ModelSource of(Path modelFile) {
    Path folder = Optional.ofNullable(modelFile.getParent()).orElse(Path.of(""));
    return new ModelSource(stem(modelFile), folder, Optional.of(modelFile));
  }

  /** Editors add .txt to a name, so a small file of another type is judged by its content. */
  public static boolean isModelFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    File plain = file.toFile();
    return name.endsWith(".yaml")
        || name.endsWith(".yml")
        || (!name.matches(".*\\.(csv|tsv|gz|zip|xlsx|xlsm)")
            && plain.isFile()
            && plain.length() < LARGEST_SNIFFED
            && MODEL_LINE.matcher(TextFile.read(file).text()).find());
  }

  static String stem(Path file) {
    String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    return name.replaceFirst("(?i)(?<=.)\\.[a-z]+(\\.gz)?$", "");
  }

  /** Returns the file that a value names. One from the command line may be relative to there. */
  Path resolve(Node node, String what) {
    try {
      Path path = Path.of(node.text(what));
      return node.place().line() == 0 && Files.exists(path) ? path : folder.resolve(path);
    } catch (InvalidPathException e) {
      throw node.place().refuse(node.shown() + " cannot be the name of a file: " + e.getReason());
    }
  }
}

package pcc.app.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcc.app.yaml.Node;

/** Spells the command that fits a model with a preset for its chain, for a POSIX shell. */
public final class FitCommandLine {
  private static final String SET = "--set ";

  private FitCommandLine() {}

  /** Returns the command that fits {@link Description#withPreset}. */
  public static String withPreset(Description description, String preset) {
    List<String> words = new ArrayList<>(List.of("pcc", "fit"));
    List<String> files =
        description
            .modelFile()
            .map(Path::toString)
            .map(List::of)
            .orElseGet(() -> trackFiles(description));
    files.forEach(file -> words.add(file.startsWith("-") ? "./" + file : file));
    words.addAll(List.of("--chain", preset));
    Description changed = description.withPreset(preset);
    Stream.concat(
            Description.KEYS.stream()
                .flatMap(key -> changed.written(key).stream())
                .map(Node::place),
            Description.KEYS.stream().flatMap(key -> changed.edits(key).stream()).map(Edit::place))
        .map(place -> place.source())
        .filter(source -> source.startsWith(SET) && !source.startsWith(SET + "chain="))
        .forEach(source -> words.addAll(List.of(SET.strip(), source.substring(SET.length()))));
    // What the model file itself says of these would outweigh the preset.
    Description.BROUGHT.stream()
        .filter(key -> description.written(key).filter(node -> node.place().line() > 0).isPresent())
        .forEach(key -> words.addAll(List.of(SET.strip(), key + "=")));
    return words.stream().map(FitCommandLine::quoted).collect(Collectors.joining(" "));
  }

  private static List<String> trackFiles(Description description) {
    return description.settings("data").keys("file").find("file").stream()
        .flatMap(files -> files.asList().stream())
        .map(file -> file.text("file"))
        .toList();
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=+:,@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}

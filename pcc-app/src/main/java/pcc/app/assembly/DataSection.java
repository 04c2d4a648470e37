package pcc.app.assembly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.files.TextFile;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.columns.Role;
import pcc.app.tracks.read.TrackReader;
import pcc.app.tracks.read.TrackRequest;
import pcc.app.yaml.Node;

/** The {@code data} of a model file. */
final class DataSection {
  static final List<String> KEYS =
      List.of(
          "file",
          "animals",
          "from",
          "to",
          "thin",
          "columns",
          "time-zone",
          "date-order",
          "length-unit",
          "max-speed");

  private final Description description;
  private final Node.Mapping keys;

  DataSection(Description description) {
    this.description = description;
    this.keys = description.settings("data").keys("file").allowing(KEYS, "'data'");
  }

  Tracks read() {
    if (keys.find("file").isEmpty()) {
      throw keys.place().refuse("the model names no tracks; add a line such as 'data: tracks.csv'");
    }
    TrackRequest request =
        new TrackRequest(
            items("file").stream().map(this::existingFile).toList(),
            items("animals").stream().map(animal -> animal.text("animals")).toList(),
            text("from"),
            text("to"),
            text("thin"),
            columns(),
            text("time-zone"),
            text("date-order"),
            text("length-unit"),
            text("max-speed"));
    try {
      return TrackReader.read(request);
    } catch (BadInputException e) {
      throw located(e);
    }
  }

  /** Returns the section with full paths and its defaults, or nothing if it names no file. */
  Node.Mapping filled(Tracks tracks) {
    List<Path> files =
        items("file").stream()
            .map(file -> description.file(file, "file").toAbsolutePath())
            .toList();
    if (files.isEmpty()) {
      return Node.Mapping.EMPTY;
    }
    Node.Mapping filled = keys.with("file", files.size() == 1 ? files.get(0) : Node.listOf(files));
    return tracks.clock().isDated() && text("time-zone") == null
        ? filled.with("time-zone", "UTC")
        : filled;
  }

  /** A problem within a track file has its own line. One with a key's value gets the key's. */
  private BadInputException located(BadInputException failure) {
    String message = String.valueOf(failure.getMessage());
    for (Node.Entry entry : keys.entries()) {
      if (message.matches("(?s)'?KEY[' :].*|.*'KEY' sets .*".replace("KEY", entry.key()))) {
        return entry.place().refuse(message);
      }
    }
    return failure;
  }

  private Path existingFile(Node node) {
    Path file = description.file(node, "file");
    if (Files.notExists(file)) {
      node.place().blame(() -> TextFile.read(file));
    }
    return file;
  }

  private List<Node> items(String key) {
    List<Node> items = keys.find(key).map(Node::asList).orElse(List.of());
    if (items.isEmpty() && keys.find(key).isPresent()) {
      throw keys.require(key, "'data'").place().refuse("'" + key + "' is an empty list; name some");
    }
    return items;
  }

  private @Nullable String text(String key) {
    return keys.find(key).map(node -> node.text(key)).orElse(null);
  }

  private Map<Role, String> columns() {
    Map<Role, String> columns = new EnumMap<>(Role.class);
    Node.Mapping given =
        keys.find("columns")
            .orElse(Node.Mapping.EMPTY)
            .mapping("columns")
            .allowing(Role.settable().stream().map(Role::key).toList(), "'columns'");

    for (Role role : Role.settable()) {
      given.find(role.key()).ifPresent(name -> columns.put(role, name.text(role.key())));
    }
    return columns;
  }
}

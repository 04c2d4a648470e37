package pcc.app.tracks;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcc.app.tracks.columns.Role;
import pcc.app.tracks.read.TrackReader;
import pcc.app.tracks.read.TrackRequest;

/** Makes and reads track files for tests. */
final class Samples {
  private Samples() {}

  static Path input(String name) {
    try {
      return Path.of(Samples.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static Path write(Path folder, String name, byte[] bytes) {
    try {
      Files.createDirectories(folder);
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a file's text, with settings such as "thin=1h" or "columns.id=tag". */
  static Tracks readText(Path folder, String text, String... settings) {
    return read(write(folder, "tracks.csv", text), settings);
  }

  static Tracks read(Path file, String... settings) {
    return read(List.of(file), settings);
  }

  static Tracks read(List<Path> files, String... settings) {
    Map<String, String> keys = new HashMap<>();
    Map<Role, String> columns = new HashMap<>();
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      keys.put(pair[0], pair[1]);
    }
    for (Role role : Role.settable()) {
      Optional.ofNullable(keys.get("columns." + role.key()))
          .ifPresent(name -> columns.put(role, name));
    }
    return TrackReader.read(
        new TrackRequest(
            files,
            keys.containsKey("animals") ? List.of(keys.get("animals").split(",")) : List.of(),
            keys.get("from"),
            keys.get("to"),
            keys.get("thin"),
            columns,
            keys.get("time-zone"),
            keys.get("date-order"),
            keys.get("length-unit"),
            keys.get("max-speed")));
  }

  static String table(Tracks tracks) {
    StringWriter out = new StringWriter();
    tracks.writeFixes(out);
    return out.toString();
  }

  /** Returns the lines that {@code check --fixes} prints below its header. */
  static List<String> rows(Tracks tracks) {
    return table(tracks).lines().skip(1).toList();
  }

  static List<String> times(Tracks tracks) {
    return rows(tracks).stream().map(row -> row.split(",", -1)[1]).toList();
  }
}

package pcc.app;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import pcc.app.assembly.Description;
import pcc.app.tracks.Tracks;

/** The cleaned fixes of a group of animals. Immutable. */
public final class TrackSet {
  final Description source;
  final Tracks tracks;

  TrackSet(Description source) {
    this.source = source;
    this.tracks = source.readTracks();
  }

  /**
   * Reads track files, or the {@code data} of one model file.
   *
   * @throws pcc.api.BadInputException if they cannot be read, saying why
   */
  public static TrackSet read(Path... files) {
    return new TrackSet(Description.ofFiles(List.of(files)));
  }

  /** Returns the animals' names, sorted. */
  public List<String> animals() {
    return tracks.fixes().animals();
  }

  /** Returns the number of fixes. */
  public int size() {
    return tracks.fixes().size();
  }

  /** Returns what the user should know about how the files were read, a sentence or two each. */
  public List<String> warnings() {
    return tracks.warnings();
  }

  /** Says what was understood: columns, animals, span, gaps and rows left out. For people only. */
  public String describe() {
    return tracks.describe();
  }

  /** Writes the fixes as CSV, sorted by animal and time, and leaves the writer open. */
  public void writeCsv(Writer out) {
    tracks.writeFixes(out);
  }
}

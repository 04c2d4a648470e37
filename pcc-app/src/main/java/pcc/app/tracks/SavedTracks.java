package pcc.app.tracks;

import java.nio.file.Path;
import java.util.List;

/** Keeps tracks in a run folder, exactly. */
public final class SavedTracks {
  /** The files that {@link #write} puts in a folder. */
  public static final List<String> FILES = List.of("model-fixes.csv", "model-frame.csv");

  private SavedTracks() {}

  public static void write(Tracks tracks, Path folder) {
    throw new UnsupportedOperationException();
  }

  public static Tracks read(Path folder) {
    throw new UnsupportedOperationException();
  }
}

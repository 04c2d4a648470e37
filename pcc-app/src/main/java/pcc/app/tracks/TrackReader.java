package pcc.app.tracks;

/** Reads track files. */
public final class TrackReader {
  private TrackReader() {}

  public static Tracks read(TrackRequest request) {
    throw new UnsupportedOperationException();
  }
}

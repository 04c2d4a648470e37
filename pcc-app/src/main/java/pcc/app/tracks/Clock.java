package pcc.app.tracks;

import java.time.Instant;

/** Converts between the user's times and the model's. */
public final class Clock {
  private Clock() {}

  /** Returns the clock of a numeric time column. */
  public static Clock numeric() {
    return new Clock();
  }

  /** Returns a clock that counts hours from an epoch. */
  public static Clock dated(Instant epoch) {
    throw new UnsupportedOperationException();
  }

  public boolean isDated() {
    return false;
  }

  /** Reads a moment as model time. */
  public double time(String text) {
    return Double.parseDouble(text);
  }

  /** Reads a duration, in the model's unit. */
  public double duration(String text) {
    return Double.parseDouble(text);
  }

  /** Spells a model time for output: ISO 8601 in UTC, or a number. */
  public String format(double time) {
    return pcc.app.files.CsvOutput.format(time);
  }

  /** Spells a duration for people, to about three digits, such as "15 min". */
  public String formatDuration(double duration) {
    return format(duration);
  }

  /** Returns the moment of a model time on a dated clock. */
  public Instant instant(double time) {
    throw new UnsupportedOperationException();
  }
}

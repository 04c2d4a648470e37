package pcc.app.tracks;

import java.math.BigDecimal;
import java.nio.file.Path;
import pcc.api.error.Accuracy;
import pcc.app.geo.Position;

/**
 * A fix as its file has it, with no digit lost.
 *
 * @param time seconds since 1970 in UTC, or the file's own number
 * @param accuracy with directions from true north
 */
record Fix(String animal, BigDecimal time, Position place, Accuracy accuracy, Path file, int line) {
  Fix later(long seconds) {
    return new Fix(animal, time.add(BigDecimal.valueOf(seconds)), place, accuracy, file, line);
  }

  boolean isSimultaneous(Fix other) {
    return animal.equals(other.animal) && time.compareTo(other.time) == 0;
  }
}

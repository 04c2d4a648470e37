package pcc.app.tracks;

import java.util.Locale;
import pcc.api.BadInputException;

/** The most that is read, so that too much is refused in words and not by running out of memory. */
public final class SizeLimits {
  public static final int ANIMALS = 1000;
  static final int FIXES = 5_000_000;

  /** What one fix may take while it is read, sorted and projected, with room to spare. */
  private static final int BYTES_PER_FIX = 500;

  private SizeLimits() {}

  /** Returns the most fixes, or rows of another table, that this process can hold. */
  public static int rows() {
    return (int) Math.min(FIXES, Runtime.getRuntime().maxMemory() / BYTES_PER_FIX);
  }

  public static BadInputException tooManyRows(Object file, String what, String remedy) {
    String limit =
        rows() < FIXES
            ? "all that fit in %d MB of memory (Java's -Xmx option gives more)"
                .formatted(Runtime.getRuntime().maxMemory() >> 20)
            : "the limit";
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%s: more than %,d %s, which is %s. %s",
            file,
            rows(),
            what,
            limit,
            remedy));
  }
}

package pcc.app.words;

import java.util.Locale;

/** Amounts of memory or disk in words. */
public final class Sizes {
  /** In bytes. */
  public static final double MEGABYTE = 1 << 20;

  private Sizes() {}

  /** Spells bytes as whole megabytes, rounded up, or as gigabytes. */
  public static String format(double bytes) {
    return bytes < 1024 * MEGABYTE
        ? String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / MEGABYTE))
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1024 / MEGABYTE);
  }
}

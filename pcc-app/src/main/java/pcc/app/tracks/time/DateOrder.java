package pcc.app.tracks.time;

import java.util.Locale;
import pcc.api.BadInputException;

/** The order of a date's parts. */
public enum DateOrder {
  DMY("day first"),
  MDY("month first"),
  YMD("year first");

  private final String words;

  DateOrder(String words) {
    this.words = words;
  }

  /** Reads the value of {@code date-order}. */
  public static DateOrder named(String name) {
    for (DateOrder order : values()) {
      if (order.name().equalsIgnoreCase(name.strip())) {
        return order;
      }
    }
    throw new BadInputException(
        "date-order cannot be '" + name + "'. Use dmy (day first), mdy (month first) or ymd.");
  }

  /** Returns the value of {@code date-order} that names this order. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Says which part comes first. */
  public String words() {
    return words;
  }
}

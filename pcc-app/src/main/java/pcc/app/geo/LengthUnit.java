package pcc.app.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit of length, with the ways to spell it. */
public enum LengthUnit {
  METRE(1, "m metre metres meter meters"),
  KILOMETRE(1000, "km kilometre kilometres kilometer kilometers"),
  CENTIMETRE(0.01, "cm"),
  MILLIMETRE(0.001, "mm"),
  FOOT(0.3048, "ft foot feet"),
  MILE(1609.344, "mi mile miles"),
  NAUTICAL_MILE(1852, "nmi nm");

  private final double metres;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  LengthUnit(double metres, String spellings) {
    this.metres = metres;
    this.spellings = List.of(spellings.split(" ", -1));
  }

  /** Returns the unit that a word spells, in any case. */
  public static Optional<LengthUnit> named(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(unit -> unit.spellings.contains(lower)).findFirst();
  }

  /** Lists the units, for a message. */
  public static String symbols() {
    return Arrays.stream(values()).map(LengthUnit::symbol).collect(Collectors.joining(", "));
  }

  /** Returns the metres in one unit. */
  public double metres() {
    return metres;
  }

  /** Returns the usual abbreviation. */
  public String symbol() {
    return spellings.get(0);
  }
}

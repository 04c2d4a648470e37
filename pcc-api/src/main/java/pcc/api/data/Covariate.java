package pcc.api.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pcc.api.BadInputException;

/**
 * A column of the track file, with a value for every fix. A plugin asks for one with {@link
 * pcc.api.Option#column}. Immutable.
 */
public final class Covariate {
  private final String name;
  private final TrackData data;
  private final double[] numbers;
  private final List<String> texts;
  private final IntFunction<String> place;
  private final int firstText;
  private final double mean;
  private final double sd;

  /**
   * Copies a column, or refuses one with a missing value.
   *
   * @param numbers each fix's value, or NaN where it is not a number
   * @param texts each fix's value as written, or the empty text where it is missing
   * @param place names a fix's file and line, for messages
   */
  public Covariate(
      String name,
      TrackData data,
      double[] numbers,
      List<String> texts,
      IntFunction<String> place) {
    if (numbers.length != data.fixes() || texts.size() != data.fixes()) {
      throw new IllegalArgumentException("column " + name + " needs one value for each fix");
    }
    this.name = name;
    this.data = data;
    this.numbers = numbers.clone();
    this.texts = List.copyOf(texts);
    this.place = place;
    long missing = texts.stream().filter(String::isEmpty).count();
    if (missing > 0) {
      throw new BadInputException(
          "%s: the column '%s' has no value, as in %s of the %s fixes; fill them in, or remove those rows"
              .formatted(place.apply(texts.indexOf("")), name, missing, texts.size()));
    }
    firstText =
        IntStream.range(0, numbers.length)
            .filter(k -> !Double.isFinite(numbers[k]))
            .findFirst()
            .orElse(-1);
    double centre = Arrays.stream(numbers).average().orElseThrow();
    mean = centre;
    sd =
        Math.sqrt(
            Arrays.stream(numbers).map(v -> (v - centre) * (v - centre)).sum() / numbers.length);
  }

  /** Returns the column's header. */
  public String name() {
    return name;
  }

  /** Returns whether every value is a number. Methods that give numbers refuse other columns. */
  public boolean isNumeric() {
    return firstText < 0;
  }

  /** Returns whether one fix's value is a number. */
  public boolean isNumber(int fix) {
    return Double.isFinite(numbers[fix]);
  }

  /** Returns one fix's value as a number. */
  public double number(int fix) {
    requireNumbers();
    return numbers[fix];
  }

  /** Returns one fix's value as it was written. */
  public String text(int fix) {
    return texts.get(fix);
  }

  /** Returns the different values, in alphabetical order. */
  public List<String> levels() {
    return texts.stream().distinct().sorted().toList();
  }

  /** Returns the mean over all fixes. */
  public double mean() {
    requireNumbers();
    return mean;
  }

  /** Returns the standard deviation over all fixes. */
  public double sd() {
    requireNumbers();
    return sd;
  }

  /**
   * Returns an animal's number at any time. It is linear between the animal's fixes and constant
   * outside them. An animal with no fix has the mean.
   */
  public double numberAt(int animal, double time) {
    int before = data.fixBefore(animal, time);
    int after = data.fixAfter(animal, time);
    if (before < 0 || after < 0) {
      return before == after ? mean() : number(Math.max(before, after));
    }
    double share = (time - data.time(before)) / (data.time(after) - data.time(before));
    return number(before) + share * (number(after) - number(before));
  }

  /** Returns the text of an animal's nearest fix, or the empty text if it has no fix. */
  public String textAt(int animal, double time) {
    int nearest = data.nearestFix(animal, time);
    return nearest < 0 ? "" : texts.get(nearest);
  }

  /** Returns an exception that blames one fix's value, by file and line, for a problem. */
  public BadInputException refuse(int fix, String problem) {
    return new BadInputException(
        "%s: '%s' in the column '%s' %s"
            .formatted(place.apply(fix), texts.get(fix), name, problem));
  }

  private void requireNumbers() {
    if (!isNumeric()) {
      throw refuse(firstText, "is not a number");
    }
  }
}

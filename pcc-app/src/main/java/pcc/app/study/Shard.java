package pcc.app.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcc.api.BadInputException;

/**
 * One of several equal shares of a study.
 *
 * @param number counted from 1
 */
public record Shard(int number, int count) {
  /** The whole study. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code K/N}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new BadInputException(
          "--shard takes K/N with K from 1 to N, such as 3/10, not '" + text + "'");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(k -> k % count == number - 1)
        .mapToObj(all::get)
        .toList();
  }
}

package pcc.app.tracks;

import java.util.ArrayList;
import java.util.List;

/** Two animals by index, the lower first. */
public record Pair(int first, int second) {
  /** Returns every pair of a group, in order. */
  public static List<Pair> among(int animals) {
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < animals; first++) {
      for (int second = first + 1; second < animals; second++) {
        pairs.add(new Pair(first, second));
      }
    }
    return pairs;
  }
}

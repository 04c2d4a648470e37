package pcc.app.results;

import java.util.ArrayList;
import java.util.List;
import pcc.app.tracks.Span;

/**
 * How far an animal went while it was tracked, in straight steps between the wanted times. Finer
 * steps give a longer distance.
 */
public record Journey(int animal, Span span, int steps, Interval95 distance) {
  /** Returns the journey of each animal that has two or more points between its fixes. */
  public static List<Journey> all(Results results) {
    Paths paths = results.paths();
    List<Journey> journeys = new ArrayList<>();
    for (int animal = 0; animal < results.animals().size(); animal++) {
      int[] route = paths.of(animal, results.tracked(animal));
      if (route.length > 1) {
        Span span = new Span(paths.time(route[0]), paths.time(route[route.length - 1]));
        journeys.add(new Journey(animal, span, route.length - 1, paths.length(route)));
      }
    }
    return journeys;
  }
}

package pcc.app.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.mcmc.model.Points;

/** Part of one animal's track. It includes its start, but not its end. */
public record Stretch(int animal, Span span) {
  public boolean covers(int otherAnimal, double time) {
    return otherAnimal == animal && time >= span.from() && time < span.to();
  }

  /** Returns the middles of some equal parts of each stretch, one stretch after another. */
  public static Points through(List<Stretch> stretches, int parts) {
    int size = stretches.size() * parts;
    double[] time = new double[size];
    Arrays.setAll(
        time,
        k -> {
          Span span = stretches.get(k / parts).span;
          return span.from() + span.length() * (k % parts + 0.5) / parts;
        });
    return new Points(
        IntStream.range(0, size).map(k -> stretches.get(k / parts).animal).toArray(), time);
  }
}

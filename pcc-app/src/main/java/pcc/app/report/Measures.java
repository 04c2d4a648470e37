package pcc.app.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import pcc.app.tracks.Span;
import pcc.app.tracks.Tracks;

/** Times and lengths as the scripts expect them, with no more digits than a figure can show. */
public record Measures(Tracks tracks, double lengthScale) {
  public Measures(Tracks tracks) {
    this(tracks, tracks.fixes().scales().length());
  }

  /** Returns the fields that the shared scripts read. */
  public Json data() {
    Span span = Span.of(tracks.fixes());
    Json data =
        new Json()
            .with("names", tracks.fixes().animals())
            .with("dated", tracks.clock().isDated())
            .with("span", times(DoubleStream.of(span.from(), span.to())));
    tracks.plane().centre().ifPresent(at -> data.with("centre", List.of(at.x(), at.y())));
    return data;
  }

  /** Returns milliseconds since 1970 on a dated clock, and otherwise the times themselves. */
  public double[] times(DoubleStream times) {
    return tracks.clock().isDated()
        ? times.map(time -> (double) tracks.clock().instant(time).toEpochMilli()).toArray()
        : rounded(times, 1e-6 * tracks.fixes().group().span());
  }

  public double[] times(double[] times) {
    return times(Arrays.stream(times));
  }

  /** Rounds lengths, or coordinates on the plane. */
  public double[] lengths(DoubleStream lengths) {
    return rounded(lengths, 1e-5 * lengthScale);
  }

  /** Rounds to a power of ten that is no coarser than a resolution. */
  public static double[] rounded(DoubleStream values, double resolution) {
    int decimals = (int) Math.ceil(-Math.log10(resolution));
    return values
        .map(
            value ->
                Double.isFinite(value)
                    ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue()
                    : value)
        .toArray();
  }
}

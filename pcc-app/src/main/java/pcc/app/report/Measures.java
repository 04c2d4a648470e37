package pcc.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import pcc.app.tracks.Span;
import pcc.app.tracks.Tracks;

/** Times and lengths as the scripts expect them, with no more digits than a figure can show. */
public record Measures(Tracks tracks, double lengthScale) {
  private static final double MILLISECONDS_PER_HOUR = 3.6e6;

  public Measures(Tracks tracks) {
    this(tracks, tracks.wild().scalesOfOthers().length());
  }

  /** Returns the fields that the shared scripts read. */
  public Json data() {
    Span span = Span.of(tracks.wild().timely());
    Json data =
        new Json()
            .with("names", tracks.fixes().animals())
            .with("dated", tracks.clock().isDated())
            .with("span", times(DoubleStream.of(span.from(), span.to())));
    tracks.plane().centre().ifPresent(at -> data.with("centre", List.of(at.x(), at.y())));
    tracks.plane().unit().ifPresent(unit -> data.with("lengthUnit", unit.symbol()));
    return data;
  }

  /** Returns milliseconds since 1970 on a dated clock, and otherwise the times themselves. */
  public double[] times(DoubleStream times) {
    if (!tracks.clock().isDated()) {
      return rounded(times, 1e-6 * tracks.wild().timely().group().span());
    }
    double epoch = (double) tracks.clock().instant(0).toEpochMilli();
    return times.map(time -> epoch + Math.rint(time * MILLISECONDS_PER_HOUR)).toArray();
  }

  public double[] times(double[] times) {
    return times(Arrays.stream(times));
  }

  /** Rounds lengths, or coordinates on the plane. */
  public double[] lengths(DoubleStream lengths) {
    return rounded(lengths, lengthStep());
  }

  /** Returns the power of ten that lengths are rounded to. */
  double lengthStep() {
    return Math.pow(10, Math.floor(Math.log10(1e-5 * lengthScale)));
  }

  /** Rounds to a power of ten that is no coarser than a resolution. */
  public static double[] rounded(DoubleStream values, double resolution) {
    double decimals = Math.ceil(-Math.log10(resolution));
    double ten = Math.pow(10, Math.abs(decimals));
    double[] rounded = values.toArray();
    for (int k = 0; k < rounded.length; k++) {
      rounded[k] =
          decimals >= 0 ? Math.rint(rounded[k] * ten) / ten : Math.rint(rounded[k] / ten) * ten;
    }
    return rounded;
  }
}

package pcc.app.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import pcc.api.error.Accuracy;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.mcmc.model.Fixes;

/** Carries fixes from the user's times and places to the model's, and back. */
public final class Projection {
  private Projection() {}

  public static Fixes project(
      List<Fix> fixes, Function<Fix, Accuracy> errors, Clock clock, Plane plane) {
    List<String> names = fixes.stream().map(Fix::animal).distinct().sorted().toList();
    int[] animal = new int[fixes.size()];
    double[] time = new double[fixes.size()];
    double[] x = new double[fixes.size()];
    double[] y = new double[fixes.size()];
    List<Accuracy> accuracy = new ArrayList<>();
    for (int k = 0; k < fixes.size(); k++) {
      Fix fix = fixes.get(k);
      Position at = plane.toPlane(fix.place().x(), fix.place().y());
      animal[k] = Collections.binarySearch(names, fix.animal());
      time[k] = clock.toModel(fix.time());
      x[k] = at.x();
      y[k] = at.y();
      accuracy.add(turned(errors.apply(fix), () -> plane.northBearing(at.x(), at.y())));
    }
    return new Fixes(names, animal, time, x, y, List.copyOf(accuracy));
  }

  /** Returns fixes that came from no file as a file would have them. */
  static List<Fix> unproject(Fixes fixes, Clock clock, Plane plane) {
    Path noFile = Path.of("");
    return IntStream.range(0, fixes.size())
        .mapToObj(
            k ->
                new Fix(
                    fixes.animals().get(fixes.animal()[k]),
                    clock.fromModel(fixes.time()[k]),
                    plane.fromPlane(fixes.x()[k], fixes.y()[k]),
                    turned(
                        fixes.accuracy().get(k),
                        () -> -plane.northBearing(fixes.x()[k], fixes.y()[k])),
                    noFile,
                    0))
        .toList();
  }

  /** Turns an error clockwise. The angle is costly, and circles do without it. */
  private static Accuracy turned(Accuracy accuracy, DoubleSupplier degrees) {
    if (accuracy instanceof Accuracy.Ellipse e) {
      double angle = e.orientation() + degrees.getAsDouble();
      return e.semiMajor() >= e.semiMinor()
          ? new Accuracy.Ellipse(e.semiMajor(), e.semiMinor(), angle)
          : new Accuracy.Ellipse(e.semiMinor(), e.semiMajor(), angle + 90);
    } else if (accuracy instanceof Accuracy.Deviations d) {
      return new Accuracy.Deviations(d.east(), d.north(), d.bearing() + degrees.getAsDouble());
    } else if (accuracy instanceof Accuracy.LocationClass c) {
      return new Accuracy.LocationClass(c.code(), c.bearing() + degrees.getAsDouble());
    }
    return accuracy;
  }
}

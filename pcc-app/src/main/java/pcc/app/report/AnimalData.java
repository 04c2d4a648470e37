package pcc.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.app.results.Estimate;
import pcc.app.results.Outlier;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.mcmc.model.Fixes;

/** What the figures of a fit need to know about one animal. */
final class AnimalData {
  private static final double NORMAL_975 = 1.96;

  private final Results results;
  private final Measures measures;
  private final Plane plane;
  private final Fixes fixes;
  private final Paths paths;
  private final int[] ownFixes;
  private final int[] points;

  AnimalData(Results results, Measures measures, int animal) {
    this.results = results;
    this.measures = measures;
    plane = results.tracks().plane();
    fixes = results.tracks().fixes();
    paths = results.overview();
    ownFixes = results.tracks().data().fixesOf(animal);
    points = paths.of(animal, results.tracked(animal));
  }

  Json json() {
    return new Json()
        .with("fixes", fixes())
        .with("path", path())
        .with("draws", draws())
        .with("coordinates", List.of(coordinate(0), coordinate(1)));
  }

  private Json fixes() {
    List<Integer> distrusted =
        results.outliers().stream()
            .map(Outlier::fix)
            .map(fix -> Arrays.binarySearch(ownFixes, fix))
            .filter(index -> index >= 0)
            .toList();
    return new Json()
        .with("t", measures.times(atFixes(k -> fixes.time()[k])))
        .with("x", measures.lengths(atFixes(k -> fixes.x()[k])))
        .with("y", measures.lengths(atFixes(k -> fixes.y()[k])))
        .with("distrusted", distrusted);
  }

  private Json path() {
    return new Json()
        .with("t", measures.times(atPoints(paths::time)))
        .with("x", measures.lengths(atPoints(k -> paths.estimate(k).x())))
        .with("y", measures.lengths(atPoints(k -> paths.estimate(k).y())))
        .with("radius", measures.lengths(atPoints(k -> paths.estimate(k).radius95())));
  }

  /** Returns each draw's x and y less the mean's, in whole steps, as those are short to write. */
  private List<List<int[]>> draws() {
    int count = Math.min(paths.draws(), Results.shownDraws(results.animals().size()));
    double step = measures.lengthStep();
    List<List<int[]>> draws = new ArrayList<>();
    for (int shown = 0; shown < count; shown++) {
      int[][] offsets = new int[2][points.length];
      for (int k = 0; k < points.length; k++) {
        Position drawn = paths.drawn(shown * paths.draws() / count, points[k]);
        offsets[0][k] = (int) Math.rint((drawn.x() - paths.estimate(points[k]).x()) / step);
        offsets[1][k] = (int) Math.rint((drawn.y() - paths.estimate(points[k]).y()) / step);
      }
      draws.add(List.of(offsets));
    }
    return draws;
  }

  /** Returns the user's x or longitude (0), or y or latitude (1). */
  private Json coordinate(int axis) {
    return new Json()
        .with("fixes", rounded(atFixes(k -> coordinate(axis, fixes.x()[k], fixes.y()[k]))))
        .with("centre", rounded(atPoints(k -> shifted(axis, k, 0))))
        .with("lower", rounded(atPoints(k -> shifted(axis, k, -NORMAL_975))))
        .with("upper", rounded(atPoints(k -> shifted(axis, k, NORMAL_975))))
        .with("residuals", Measures.rounded(atFixes(k -> results.residual(k, axis)), 0.01));
  }

  private double shifted(int axis, int point, double deviations) {
    Estimate at = paths.estimate(point);
    double bearing = plane.northBearing(at.x(), at.y()) + (axis == 0 ? 90 : 0);
    double shift = deviations * at.sd(bearing);
    double angle = Math.toRadians(bearing);
    return coordinate(axis, at.x() + shift * Math.sin(angle), at.y() + shift * Math.cos(angle));
  }

  /** Longitudes run on past ±180, so that a track over the antimeridian stays in one piece. */
  private double coordinate(int axis, double x, double y) {
    Position place = plane.fromPlane(x, y);
    return axis == 1
        ? place.y()
        : plane
            .centre()
            .map(centre -> centre.x() + Math.IEEEremainder(place.x() - centre.x(), 360))
            .orElse(x);
  }

  private double[] rounded(DoubleStream coordinates) {
    return plane.isGeographic()
        ? Measures.rounded(coordinates, 1e-6)
        : measures.lengths(coordinates);
  }

  private DoubleStream atFixes(IntToDoubleFunction value) {
    return Arrays.stream(ownFixes).mapToDouble(value);
  }

  private DoubleStream atPoints(IntToDoubleFunction value) {
    return Arrays.stream(points).mapToDouble(value);
  }
}

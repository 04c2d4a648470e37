package pcc.mcmc.engine.shape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcc.api.Values;
import pcc.api.kernel.Smoother;

/**
 * A smoother's shape k(u) at unit area, taken as level within each cell of a fine lattice, with its
 * first two integrals. Threads may share it.
 */
public final class ShapeTable {
  /** The share of the area that is cut from each tail. */
  private static final double TAIL = 1e-6;

  private final int firstCell;
  private final double[] edges;
  private final double[] heights;
  private final double[] once;
  private final double[] twice;
  private final double width;
  private @Nullable Variogram variogram;

  ShapeTable(Smoother smoother, Values values) {
    double[] areas = ShapeAreas.of(smoother, values);
    double cut = TAIL * Arrays.stream(areas).map(Math::abs).sum();
    int first = tailEnd(areas, 0, 1, cut);
    int end = tailEnd(areas, areas.length - 1, -1, cut) + 1;
    double total = end > first ? Arrays.stream(areas, first, end).sum() : 0;
    if (total <= cut) {
      throw new NoAreaException(smoother.name(), "the area under its shape is not above zero");
    }
    firstCell = first - Lattice.SIDE;
    edges = new double[end - first + 1];
    Arrays.setAll(edges, c -> Lattice.edge(first - Lattice.SIDE + c));
    heights = new double[end - first];
    once = new double[edges.length];
    twice = new double[edges.length];
    double squares = 0;
    for (int c = 0; c < heights.length; c++) {
      double step = edges[c + 1] - edges[c];
      heights[c] = areas[first + c] / total / step;
      once[c + 1] = once[c] + step * heights[c];
      twice[c + 1] = twice[c] + step * (once[c] + once[c + 1]) / 2;
      squares += step * heights[c] * heights[c];
    }
    width = 1 / squares;
  }

  private static int tailEnd(double[] areas, int start, int direction, double cut) {
    int c = start;
    double passed = Math.abs(areas[c]);
    while (passed <= cut && c + direction >= 0 && c + direction < areas.length) {
      c += direction;
      passed += Math.abs(areas[c]);
    }
    return c;
  }

  /** Returns the u below which the shape is zero. */
  public double from() {
    return edges[0];
  }

  /** Returns the u above which the shape is zero. */
  public double to() {
    return edges[heights.length];
  }

  /** Returns 1 / ∫ k², the width of the moving average that smooths as much. */
  public double width() {
    return width;
  }

  /** Returns F(u), the area below u. */
  public double area(double u) {
    if (u <= from() || u >= to()) {
      return u <= from() ? 0 : 1;
    }
    int c = cell(u);
    return once[c] + (u - edges[c]) * heights[c];
  }

  /** Returns the integral of F below u. */
  public double areaIntegral(double u) {
    if (u <= from() || u >= to()) {
      return u <= from() ? 0 : twice[heights.length] + (u - to());
    }
    int c = cell(u);
    double into = u - edges[c];
    return twice[c] + into * (once[c] + 0.5 * into * heights[c]);
  }

  private int cell(double u) {
    return Math.max(0, Math.min(heights.length - 1, Lattice.cell(u) - firstCell));
  }

  /** Returns the modulus of the Fourier transform. */
  double amplitude(double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int c = 0; c < heights.length; c++) {
      double area =
          heights[c] * 2 * Math.sin(frequency * (edges[c + 1] - edges[c]) / 2) / frequency;
      double phase = frequency * (edges[c] + edges[c + 1]) / 2;
      real += area * Math.cos(phase);
      imaginary += area * Math.sin(phase);
    }
    return Math.hypot(real, imaginary);
  }

  /** Returns whether the tails are short enough for {@link #variogram} to resolve the peak. */
  public boolean hasShortTails() {
    return to() - from() <= 40 * width;
  }

  /** Returns the covariance of white noise after this smoother. */
  public synchronized Variogram variogram() {
    if (variogram == null) {
      variogram = new Variogram(to() - from(), distance -> area(from() + distance));
    }
    return variogram;
  }
}

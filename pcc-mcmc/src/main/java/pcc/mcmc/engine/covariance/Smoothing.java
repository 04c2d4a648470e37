package pcc.mcmc.engine.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import pcc.api.Values;
import pcc.api.kernel.Smoother;
import pcc.mcmc.engine.DistinctTimes;
import pcc.mcmc.engine.shape.Shapes;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The output of a smoother whose input is on the grid. It is most of a grid's arithmetic. An
 * animal's neighbouring rows read nearly the same input, so they are worked in batches, which fetch
 * that input from memory only once.
 */
final class Smoothing extends KernelSignal {
  private static final int BATCH = 16;

  /** The rows of input that a batch uses before it moves on: few enough for the nearest cache. */
  private static final int TILE = 16;

  private static final int MOST_KEPT_WEIGHTS = 2_000_000;

  private final Shapes shapes;
  private final Grid grid;
  private final Grid.Basis basis;
  private final DistinctTimes moments;

  /** The same animal's next row, or −1. */
  private final int[] next;

  /** The weights at each moment, which all animals and blocks of columns share. */
  private final @Nullable Band[] bands;

  private long keptWeights;
  private final double[][] rows;
  private final double[] weights = new double[Math.max(BATCH, TILE)];

  private record Member(int row, Band band) {}

  Smoothing(Chain.Link link, Signal input, Grid grid, Grid.Basis basis, Points points) {
    super(link, input, points);
    shapes = link.shapes();
    this.grid = grid.warp(shapes.warp());
    this.basis = basis;
    moments = DistinctTimes.of(points);
    bands = new Band[moments.times().length];
    rows = new double[weights.length][];
    next = new int[points.size()];
    int[] later = new int[animals];
    Arrays.fill(later, -1);
    for (int row = next.length - 1; row >= 0; row--) {
      next[row] = later[points.animal()[row]];
      later[points.animal()[row]] = row;
    }
  }

  @Override
  void update(State state) {
    super.update(state);
    forgetBands();
  }

  private void forgetBands() {
    Arrays.fill(bands, null);
    keptWeights = 0;
  }

  private Band band(int row) {
    Band band = bands[moments.ofPoint()[row]];
    if (band == null) {
      if (keptWeights > MOST_KEPT_WEIGHTS) {
        forgetBands();
      }
      band = band(row, values());
      bands[moments.ofPoint()[row]] = band;
      keptWeights += band.weights().length;
    }
    return band;
  }

  private Band band(int row, Values values) {
    return Band.of(
        grid,
        basis,
        shapes.warp().at(points.time()[row]),
        shapes.table(values),
        values.get(Smoother.RANGE));
  }

  /** Returns a row and those of its animal's next rows that are wanted and overlap it. */
  private List<Member> batch(int first, IntPredicate wanted) {
    List<Member> batch = new ArrayList<>();
    Band leading = band(first);
    for (int row = first; row >= 0 && batch.size() < BATCH && wanted.test(row); row = next[row]) {
      Band band = band(row);
      if (band.first() < leading.first() || band.first() >= leading.end()) {
        break;
      }
      batch.add(new Member(row, band));
    }
    return batch;
  }

  private static int end(List<Member> batch) {
    return batch.stream().mapToInt(member -> member.band().end()).max().orElseThrow();
  }

  @Override
  void evaluate(int row) {
    List<Member> batch = batch(row, other -> !hasValue(other));
    batch.forEach(member -> write(member.row()));
    int end = end(batch);
    for (int tile = batch.get(0).band().first(); tile < end; tile += TILE) {
      int size = Math.min(TILE, end - tile);
      for (int m = 0; m < size; m++) {
        rows[m] = input.value((tile + m) * animals + points.animal()[row]);
      }
      for (Member member : batch) {
        Band band = member.band();
        int from = Math.max(0, band.first() - tile);
        int to = Math.min(size, band.end() - tile);
        if (from < to) {
          System.arraycopy(band.weights(), tile + from - band.first(), weights, from, to - from);
          Vectors.addCombination(value(member.row()), weights, rows, from, to, columns());
        }
      }
    }
  }

  @Override
  void pullRow(int row) {
    List<Member> batch = batch(row, this::hasAdjoint);
    int end = end(batch);
    for (int m = batch.get(0).band().first(); m < end; m++) {
      int count = 0;
      for (Member member : batch) {
        Band band = member.band();
        if (m >= band.first() && m < band.end()) {
          weights[count] = band.weights()[m - band.first()];
          rows[count++] = adjoint(member.row());
        }
      }
      Vectors.addCombination(
          input.adjoint(m * animals + points.animal()[row]), weights, rows, 0, count, columns());
    }
    batch.forEach(member -> dropAdjoint(member.row()));
  }

  @Override
  void addGradient(int row, double[] adjoint, Gradient gradient) {
    Sensitivity sensitivity = sensitivity(adjoint);
    ownPart(gradient)
        .addNumerically(
            values(), moved -> weigh(band(row, moved), points.animal()[row], sensitivity));
  }

  private double weigh(Band band, int animal, Sensitivity sensitivity) {
    double sum = 0;
    for (int m = band.first(); m < band.end(); m++) {
      sum += band.weights()[m - band.first()] * sensitivity.to(m * animals + animal);
    }
    return sum;
  }
}

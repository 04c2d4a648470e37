package pcc.mcmc.engine.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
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

  private final Bands bands;

  /** The same animal's next row, or −1. */
  private final int[] next;

  private final double[][] rows;
  private final double[] weights = new double[Math.max(BATCH, TILE)];

  private record Member(int row, Band band) {}

  Smoothing(Chain.Link link, Signal input, Grid grid, Grid.Basis basis, Points points) {
    super(link, input, points);
    bands = new Bands(link.shapes(), grid, basis, points);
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
    bands.update(values());
  }

  /** Returns a row and those of its animal's next rows that are wanted and overlap it. */
  private List<Member> batch(int first, IntPredicate wanted) {
    List<Member> batch = new ArrayList<>();
    Band leading = bands.at(first);
    for (int row = first; row >= 0 && batch.size() < BATCH && wanted.test(row); row = next[row]) {
      Band band = bands.at(row);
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
            values(), moved -> weigh(bands.at(row, moved), points.animal()[row], sensitivity));
  }

  private double weigh(Band band, int animal, Sensitivity sensitivity) {
    double sum = 0;
    for (int m = band.first(); m < band.end(); m++) {
      sum += band.weights()[m - band.first()] * sensitivity.to(m * animals + animal);
    }
    return sum;
  }
}

package pcc.mcmc.sampler.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** What one Markov chain has seen of positions and gradients since its metric was last fitted. */
public final class Window implements Archived {
  /** The correlated coordinates of one point. */
  public record Row(double[] position, double[] gradient) {}

  final Sample positions;
  final Sample gradients;

  /**
   * Makes an empty window.
   *
   * @param correlated how many of the first coordinates have their correlations estimated
   */
  public Window(int dimension, int correlated) {
    positions = new Sample(dimension, correlated);
    gradients = new Sample(dimension, correlated);
  }

  /** Adds a point: always to the variances, and if {@code whole} to the correlations too. */
  public void add(double[] position, double[] gradient, boolean whole) {
    positions.add(position, whole);
    gradients.add(gradient, whole);
  }

  /** Returns the points that count for the correlations. They may be changed in place. */
  public List<Row> rows() {
    return IntStream.range(0, positions.rows.size())
        .mapToObj(k -> new Row(positions.rows.get(k), gradients.rows.get(k)))
        .toList();
  }

  /** Takes the moments of the correlated coordinates from the rows, which may have been changed. */
  void recount(IntPredicate hasMeanZero) {
    positions.recount(hasMeanZero);
    gradients.recount(hasMeanZero);
  }

  @Override
  public void keepIn(Archive archive) {
    positions.keepIn(archive);
    gradients.keepIn(archive);
  }

  /** Running moments of every coordinate, by Welford's method, and some rows of the first ones. */
  static final class Sample implements Archived {
    private final int correlated;
    private final List<double[]> rows = new ArrayList<>();
    private final double[] mean;
    private final double[] squares;
    private int count;

    private Sample(int dimension, int correlated) {
      this.correlated = correlated;
      mean = new double[dimension];
      squares = new double[dimension];
    }

    private void add(double[] values, boolean whole) {
      count++;
      for (int i = 0; i < mean.length; i++) {
        double before = values[i] - mean[i];
        mean[i] += before / count;
        squares[i] += before * (values[i] - mean[i]);
      }
      if (whole && correlated > 0) {
        rows.add(Arrays.copyOf(values, correlated));
      }
    }

    private void recount(IntPredicate hasMeanZero) {
      for (int i = 0; i < correlated && !rows.isEmpty(); i++) {
        int coordinate = i;
        mean[i] =
            hasMeanZero.test(i)
                ? 0
                : rows.stream().mapToDouble(row -> row[coordinate]).sum() / rows.size();
        squares[i] =
            rows.stream().mapToDouble(row -> Math.pow(row[coordinate] - mean[coordinate], 2)).sum();
      }
    }

    /** Returns a coordinate's sum of squared deviations from its mean. */
    double squares(int coordinate) {
      return squares[coordinate];
    }

    /** Returns the rows less their mean, with each coordinate multiplied by a factor. */
    List<double[]> centred(double[] factors) {
      List<double[]> centred = new ArrayList<>();
      for (double[] row : rows) {
        double[] deviation = new double[correlated];
        Arrays.setAll(deviation, i -> (row[i] - mean[i]) * factors[i]);
        centred.add(deviation);
      }
      return centred;
    }

    @Override
    public void keepIn(Archive archive) {
      count = archive.keep(count);
      archive.keep(mean);
      archive.keep(squares);
      archive.keep(rows);
    }
  }
}

package pcc.mcmc.engine.covariance;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The finite representation K = H D H′ of any chain, where H maps the {@link Sources} to the points
 * and D holds their variances. A block of columns is pulled back through H′ and pushed forward
 * through H, so neither H nor any matrix over the grid is formed.
 */
public final class GridCovariance implements PathCovariance {
  private final Sources sources;
  private final Pipeline pipeline;
  private final int size;
  private @Nullable State state;

  GridCovariance(Chain chain, Grid grid, Points points) {
    this(
        new Sources(chain.model(), grid), sources -> GridPipeline.of(chain, sources, grid, points));
  }

  GridCovariance(Sources sources, Function<Sources, Pipeline> map) {
    this.sources = sources;
    pipeline = map.apply(sources);
    size = pipeline.output().size();
  }

  /** Returns how many columns travel together: enough to vectorise, within 32 MB for a signal. */
  static int blockWidth(long rows) {
    return (int) Math.max(8, Math.min(128, 4_000_000 / rows));
  }

  @Override
  public int blockWidth() {
    return blockWidth(sources.size());
  }

  @Override
  public void update(State newState) {
    state = newState;
    pipeline.update(newState);
  }

  private double variance(int source) {
    return sources.variance(source, Objects.requireNonNull(state));
  }

  @Override
  public IntFunction<double[]> columns(int from, int to) {
    pipeline.reset(to - from);
    pullColumns(from, to, null);
    reflect(1);
    return pipeline.output()::value;
  }

  private void pullColumns(int from, int to, @Nullable Gradient gradient) {
    for (int k = from; k < to; k++) {
      pipeline.output().adjoint(k)[k - from] = 1;
    }
    pipeline.pull(gradient);
  }

  /** Turns each source's adjoint into its value, times a power of its variance. */
  private void reflect(double power) {
    Signal source = pipeline.source();
    for (int r = 0; r < source.size(); r++) {
      if (source.hasAdjoint(r)) {
        source.reflect(r, Math.pow(variance(r), power));
      }
    }
  }

  @Override
  public double[] times(double[] planar) {
    pipeline.reset(2);
    for (int k = 0; k < planar.length / 2; k++) {
      System.arraycopy(planar, 2 * k, pipeline.output().adjoint(k), 0, 2);
    }
    pipeline.pull(null);
    reflect(1);
    return planarOutput();
  }

  @Override
  public double[] draw(RandomGenerator random) {
    pipeline.reset(2);
    for (int r = 0; r < sources.size(); r++) {
      double sd = Math.sqrt(variance(r));
      double[] value = pipeline.source().write(r);
      value[0] = sd * random.nextGaussian();
      value[1] = sd * random.nextGaussian();
    }
    return planarOutput();
  }

  private double[] planarOutput() {
    double[] planar = new double[2 * size];
    for (int k = 0; k < size; k++) {
      System.arraycopy(pipeline.output().value(k), 0, planar, 2 * k, 2);
    }
    return planar;
  }

  /** By symmetry, the change is tr(dH · D H′ W) + ½ tr(dD · H′ W H). */
  @Override
  public void addGradient(double[][] weights, Gradient gradient) {
    for (int from = 0; from < size; from += blockWidth()) {
      int to = Math.min(size, from + blockWidth());
      pipeline.reset(to - from);
      pullBlock(weights, from, null);
      reflect(1);
      pullColumns(from, to, gradient);
      addSourceGradient(gradient);
    }
    pipeline.finishGradient(gradient);
  }

  private void pullBlock(double[][] matrix, int from, @Nullable Gradient gradient) {
    Signal output = pipeline.output();
    for (int k = 0; k < matrix.length; k++) {
      System.arraycopy(matrix[k], from, output.adjoint(k), 0, output.columns());
    }
    pipeline.pull(gradient);
  }

  private void addSourceGradient(Gradient gradient) {
    Signal source = pipeline.source();
    for (int r = 0; r < source.size(); r++) {
      if (source.hasAdjoint(r) && source.hasValue(r)) {
        double product = Vectors.dot(source.adjoint(r), source.value(r), source.columns());
        sources.addGradient(r, product / 2, Objects.requireNonNull(state), gradient);
      }
    }
  }

  /** Returns the number of columns of the factor B = H √D, for which K = B B′. */
  public int rank() {
    return sources.size();
  }

  /** Writes the first rows of B. */
  public void factor(double[][] rows) {
    for (int from = 0; from < rank(); from += blockWidth()) {
      int columns = selectSources(from);
      for (int k = 0; k < rows.length; k++) {
        System.arraycopy(pipeline.output().value(k), 0, rows[k], from, columns);
      }
    }
  }

  private int selectSources(int from) {
    int columns = Math.min(blockWidth(), rank() - from);
    pipeline.reset(columns);
    for (int c = 0; c < columns; c++) {
      pipeline.source().write(from + c)[c] = Math.sqrt(variance(from + c));
    }
    return columns;
  }

  /** Selects some points, and returns the function that gives their entries in a column of B. */
  public IntFunction<double[]> factorColumns(int from, int to) {
    pipeline.reset(to - from);
    pullColumns(from, to, null);
    reflect(0.5);
    return pipeline.source()::value;
  }

  /** Adds the derivatives of Σ weights[k][r] · B_kr. */
  public void addFactorGradient(double[][] weights, Gradient gradient) {
    for (int from = 0; from < rank(); from += blockWidth()) {
      selectSources(from);
      pullBlock(weights, from, gradient);
      addSourceGradient(gradient);
    }
    pipeline.finishGradient(gradient);
  }
}

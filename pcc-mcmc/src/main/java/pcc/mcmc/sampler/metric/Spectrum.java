package pcc.mcmc.sampler.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import pcc.mcmc.linear.Vectors;

/** The eigenvalues of a symmetric matrix, and its unit eigenvectors. */
public record Spectrum(double[] values, double[][] vectors) {
  private static final Spectrum NONE = new Spectrum(new double[0], new double[0][]);

  /** An eigenvalue below this share of their sum has no trustworthy eigenvector. */
  private static final double ROUNDING = 1e-10;

  /** Decomposes (A + A′) / 2, unless it is not finite or the iteration fails. */
  public static Optional<Spectrum> of(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    DMatrixRMaj symmetric = CommonOps_DDRM.transpose(matrix, null);
    CommonOps_DDRM.add(0.5, matrix, 0.5, symmetric, symmetric);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (MatrixFeatures_DDRM.hasUncountable(symmetric) || !eigen.decompose(symmetric)) {
      return Optional.empty();
    }
    double[] values = new double[size];
    double[][] vectors = new double[size][];
    Arrays.setAll(values, k -> eigen.getEigenvalue(k).real);
    Arrays.setAll(vectors, k -> Arrays.copyOf(eigen.getEigenVector(k).data, size));
    return Optional.of(new Spectrum(values, vectors));
  }

  /**
   * Returns the axes along which the mean square of some rows is above a floor, with those mean
   * squares. With fewer rows R than columns, an eigenvector v of R R′ gives the axis R′v.
   */
  public static Spectrum principalAxes(List<double[]> rows, double floor) {
    if (rows.isEmpty() || rows.get(0).length == 0) {
      return NONE;
    }
    DMatrixRMaj matrix = new DMatrixRMaj(rows.toArray(double[][]::new));
    boolean wide = matrix.numRows < matrix.numCols;
    Spectrum all =
        of(wide
                ? CommonOps_DDRM.multTransB(matrix, matrix, null)
                : CommonOps_DDRM.multTransA(matrix, matrix, null))
            .orElse(NONE);
    double least = Math.max(floor * rows.size(), ROUNDING * Arrays.stream(all.values).sum());
    int[] kept = IntStream.range(0, all.values.length).filter(k -> all.values[k] > least).toArray();
    return new Spectrum(
        Arrays.stream(kept).mapToDouble(k -> all.values[k] / rows.size()).toArray(),
        Arrays.stream(kept)
            .mapToObj(k -> wide ? all.axisOf(k, rows) : all.vectors[k])
            .toArray(double[][]::new));
  }

  private double[] axisOf(int k, List<double[]> rows) {
    double[] axis = Vectors.combination(vectors[k], rows);
    Vectors.scale(axis, 1 / Math.sqrt(values[k]), axis.length);
    return axis;
  }

  /** Returns the matrix with these eigenvectors and a function of these eigenvalues. */
  DMatrixRMaj map(DoubleUnaryOperator function) {
    DMatrixRMaj rows = new DMatrixRMaj(vectors);
    DMatrixRMaj scaled = rows.copy();
    CommonOps_DDRM.multRows(Arrays.stream(values).map(function).toArray(), scaled);
    return CommonOps_DDRM.multTransA(rows, scaled, null);
  }
}

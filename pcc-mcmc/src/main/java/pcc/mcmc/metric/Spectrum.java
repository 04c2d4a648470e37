package pcc.mcmc.metric;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a symmetric matrix, and its unit eigenvectors. */
public record Spectrum(double[] values, double[][] vectors) {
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

  /** Returns the matrix with these eigenvectors and a function of these eigenvalues. */
  DMatrixRMaj map(DoubleUnaryOperator function) {
    DMatrixRMaj rows = new DMatrixRMaj(vectors);
    DMatrixRMaj scaled = rows.copy();
    CommonOps_DDRM.multRows(Arrays.stream(values).map(function).toArray(), scaled);
    return CommonOps_DDRM.multTransA(rows, scaled, null);
  }
}

package pcc.mcmc.sampler.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import pcc.mcmc.linear.Vectors;

/**
 * Fits the metric that minimises the Fisher divergence from the whitened posterior to a standard
 * normal, as nutpie does. With covariances X of positions and G of gradients, that is the Σ which
 * solves Σ G Σ = X. For a normal posterior it is exact in every direction seen, however few the
 * draws. Each window is centred on its own mean, so Markov chains that lie apart do not widen it.
 * Rotating coordinates are centred on 0, which symmetry makes their mean.
 */
public final class FisherFit {
  /** Both covariances are shrunk towards the diagonal fit, with the weight of this many draws. */
  private static final double SHRINKAGE = 1;

  /** An axis is kept if it changes the variance by more than this factor. */
  private static final double CUTOFF = 2;

  private FisherFit() {}

  /** Refits a metric. A coordinate that never moved keeps its scale. */
  public static void refit(SymmetricMetric metric, List<Window> windows) {
    windows.forEach(window -> window.recount(metric::rotates));
    double[] scales = scales(metric, windows);
    metric.whole.reset(scales);
    metric.each.reset();
    double[] inverses = Arrays.stream(scales).map(scale -> 1 / scale).toArray();
    List<double[]> positions =
        windows.stream().flatMap(w -> w.positions.centred(inverses).stream()).toList();
    List<double[]> gradients =
        windows.stream().flatMap(w -> w.gradients.centred(scales).stream()).toList();
    if (positions.isEmpty()) {
      return;
    }
    ExchangeableCoordinates still =
        ExchangeableCoordinates.single(
            IntStream.range(0, positions.get(0).length).filter(i -> !metric.rotates(i)).toArray());
    findAxes(
        still.split(positions),
        still.split(gradients),
        (axis, stretch) -> {
          double[] placed = new double[positions.get(0).length];
          still.scatter(0, axis, placed);
          metric.whole.stretch(placed, stretch);
        });
    findAxes(
        metric.rotating.split(positions), metric.rotating.split(gradients), metric.each::stretch);
  }

  private static double[] scales(SymmetricMetric metric, List<Window> windows) {
    double[] scales = metric.whole.scales();
    double[] ofPositions = new double[scales.length];
    double[] ofGradients = new double[scales.length];
    for (Window window : windows) {
      Arrays.setAll(ofPositions, i -> ofPositions[i] + window.positions.squares(i));
      Arrays.setAll(ofGradients, i -> ofGradients[i] + window.gradients.squares(i));
    }
    metric.rotating.pool(ofPositions);
    metric.rotating.pool(ofGradients);
    for (int i = 0; i < scales.length; i++) {
      double scale = Math.sqrt(Math.sqrt(ofPositions[i] / ofGradients[i]));
      scales[i] = scale > 0 && Double.isFinite(scale) ? scale : scales[i];
    }
    return scales;
  }

  /** Σ is the identity outside the span of the rows, so it is solved for within that span. */
  private static void findAxes(
      List<double[]> positions, List<double[]> gradients, ObjDoubleConsumer<double[]> stretch) {
    List<double[]> basis = new ArrayList<>();
    positions.forEach(row -> extend(basis, row));
    gradients.forEach(row -> extend(basis, row));
    if (basis.isEmpty()) {
      return;
    }
    solve(covariance(positions, basis), covariance(gradients, basis))
        .flatMap(Spectrum::of)
        .ifPresent(spectrum -> keepLargeChanges(spectrum, basis, stretch));
  }

  private static void keepLargeChanges(
      Spectrum spectrum, List<double[]> basis, ObjDoubleConsumer<double[]> stretch) {
    for (int k = 0; k < basis.size(); k++) {
      double variance = spectrum.values()[k];
      if (variance > CUTOFF || (variance > 0 && variance < 1 / CUTOFF)) {
        stretch.accept(Vectors.combination(spectrum.vectors()[k], basis), Math.sqrt(variance));
      }
    }
  }

  /** Gram–Schmidt, done twice because once loses orthogonality when rows are nearly dependent. */
  private static void extend(List<double[]> basis, double[] row) {
    if (basis.size() == row.length) {
      return;
    }
    double[] rest = row.clone();
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(axis -> Vectors.add(-Vectors.dot(axis, rest), axis, rest));
    }
    double length = Math.sqrt(Vectors.dot(rest, rest));
    if (length > 1e-8 * Math.sqrt(Vectors.dot(row, row))) {
      basis.add(Arrays.stream(rest).map(x -> x / length).toArray());
    }
  }

  /** Returns the shrunk covariance in a basis, times a factor that cancels in Σ. */
  private static DMatrixRMaj covariance(List<double[]> rows, List<double[]> basis) {
    DMatrixRMaj projected = new DMatrixRMaj(rows.size(), basis.size());
    for (int r = 0; r < rows.size(); r++) {
      for (int j = 0; j < basis.size(); j++) {
        projected.set(r, j, Vectors.dot(rows.get(r), basis.get(j)));
      }
    }
    DMatrixRMaj covariance = CommonOps_DDRM.multTransA(projected, projected, null);
    double meanSquare = CommonOps_DDRM.trace(covariance) / rows.size() / basis.get(0).length;
    for (int j = 0; j < basis.size(); j++) {
      covariance.add(j, j, SHRINKAGE * meanSquare);
    }
    return covariance;
  }

  /** With G = L L′, Σ = L′⁻¹ (L′ X L)^½ L⁻¹. */
  private static Optional<DMatrixRMaj> solve(DMatrixRMaj x, DMatrixRMaj g) {
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(true);
    if (!cholesky.decompose(g)) {
      return Optional.empty();
    }
    DMatrixRMaj lower = cholesky.getT(null);
    DMatrixRMaj inverse = lower.copy();
    TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
    return Spectrum.of(sandwich(x, lower))
        .map(spectrum -> sandwich(spectrum.map(value -> Math.sqrt(Math.max(0, value))), inverse));
  }

  /** Returns B′ A B. */
  private static DMatrixRMaj sandwich(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.multTransA(b, CommonOps_DDRM.mult(a, b, null), null);
  }
}

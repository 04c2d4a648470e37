package pcc.mcmc.engine.shape;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.kernel.Stationary;

/**
 * The timescales of a stable filter, from the eigenvalues λ of its drift.
 *
 * @param shortest the least 1 / |λ|, over which its response changes
 * @param longest the greatest −1 / Re λ, over which it dies away
 * @param damping the least −Re λ / |λ|, which is 1 unless it oscillates
 */
public record FilterTimes(double shortest, double longest, double damping) {
  /** Returns the timescales of all animals' filters together, or refuses one that is not stable. */
  public static FilterTimes of(Stationary kernel, Values values) {
    int filters = kernel.differsByAnimal(values) ? values.data().animals().size() : 1;
    return IntStream.range(0, filters)
        .mapToObj(animal -> of(kernel, animal, values))
        .reduce(
            (a, b) ->
                new FilterTimes(
                    Math.min(a.shortest, b.shortest),
                    Math.max(a.longest, b.longest),
                    Math.min(a.damping, b.damping)))
        .orElseThrow();
  }

  /** Returns the timescales of one animal's filter, or refuses it if it is not stable. */
  public static FilterTimes of(Stationary kernel, int animal, Values values) {
    return ifStable(kernel.filter(animal, values))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the filter of '"
                        + kernel.name()
                        + "' is not stable, so the paths would not stay about a centre; every"
                        + " eigenvalue of its drift needs a negative real part"));
  }

  /** Returns the timescales of a filter, if it is stable. */
  public static Optional<FilterTimes> ifStable(Stationary.Filter filter) {
    int size = filter.size();
    DMatrixRMaj drift = new DMatrixRMaj(size, size);
    for (int e = 0; e < size * size; e++) {
      drift.set(e, filter.drift(e / size, e % size));
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false);
    if (MatrixFeatures_DDRM.hasUncountable(drift) || !eigen.decompose(drift)) {
      return Optional.empty();
    }
    double fastest = 0;
    double slowest = Double.POSITIVE_INFINITY;
    double damping = 1;
    for (int k = 0; k < size; k++) {
      Complex_F64 value = eigen.getEigenvalue(k);
      fastest = Math.max(fastest, value.getMagnitude());
      slowest = Math.min(slowest, -value.real);
      damping = Math.min(damping, -value.real / value.getMagnitude());
    }
    return slowest > 0
        ? Optional.of(new FilterTimes(1 / fastest, 1 / slowest, damping))
        : Optional.empty();
  }
}

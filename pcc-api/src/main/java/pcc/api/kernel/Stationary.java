package pcc.api.kernel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;

/**
 * A kernel that takes the place of an {@link Integrator}, and keeps each animal about a centre:
 * y(t) = c + ∫ h(t − τ) x(τ) dτ over all τ &lt; t, where c is normal with mean 0. Only {@link
 * #filter} is required, and it puts the kernel on the state-space engine.
 */
public non-sealed interface Stationary extends Kernel {
  /** The variance of c. */
  Parameter CENTRE_VARIANCE =
      Parameter.estimated(
          "centre-variance",
          Domain.NON_NEGATIVE,
          Unit.AREA,
          "The variance of each coordinate of the animals' centres about the origin.",
          scales -> new Prior.LogNormal(scales.area(), 1.5));

  /**
   * The response h(s) = output · exp(drift s) input, in the model's unit of time. It is that of a
   * few states z, with dz/dt = drift z + input x and y = c + output · z. With h(0) = 1, the path
   * moves over short times as an integrator's does.
   */
  final class Filter {
    private final double[][] drift;
    private final double[] input;
    private final double[] output;

    /**
     * Copies a filter.
     *
     * @param drift a square matrix, by rows, whose eigenvalues all have negative real parts
     * @param input the weight of x in each state
     * @param output the weight of each state in y
     */
    public Filter(double[][] drift, double[] input, double[] output) {
      int size = input.length;
      if (size == 0
          || output.length != size
          || drift.length != size
          || Arrays.stream(drift).anyMatch(row -> row.length != size)) {
        throw new IllegalArgumentException(
            "a filter needs a square drift matrix, and an input and an output weight for each row");
      }
      this.drift = Arrays.stream(drift).map(double[]::clone).toArray(double[][]::new);
      this.input = input.clone();
      this.output = output.clone();
    }

    /** Returns the number of states. */
    public int size() {
      return input.length;
    }

    /** Returns the weight of state j in the rate of change of state i. */
    public double drift(int i, int j) {
      return drift[i][j];
    }

    /** Returns the weight of x in the rate of change of a state. */
    public double input(int state) {
      return input[state];
    }

    /** Returns the weight of a state in y. */
    public double output(int state) {
      return output[state];
    }

    @Override
    @SuppressWarnings("exports") // Plugins need no JSpecify to call it.
    public boolean equals(@Nullable Object other) {
      return other instanceof Filter filter
          && Arrays.deepEquals(drift, filter.drift)
          && Arrays.equals(input, filter.input)
          && Arrays.equals(output, filter.output);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(new Object[] {drift, input, output});
    }
  }

  @Override
  default List<Setting> standardSettings() {
    return List.of(CENTRE_VARIANCE);
  }

  /**
   * Returns the filter. Its size may depend on the options but not on the parameters, and its
   * entries must change smoothly with them, since the engines differentiate it numerically.
   */
  Filter filter(Values values);

  /**
   * Returns whether each animal has a filter of its own. The state-space engine then runs the chain
   * only if nothing in it mixes the animals.
   */
  default boolean differsByAnimal(Values values) {
    return false;
  }

  /**
   * Returns one animal's filter, of the same size as the typical one. Override it together with
   * {@link #differsByAnimal}.
   */
  default Filter filter(int animal, Values values) {
    return filter(values);
  }
}

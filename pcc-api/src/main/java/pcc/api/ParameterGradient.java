package pcc.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A running sum of derivatives with respect to those parameters of a plugin that are estimated. */
public final class ParameterGradient {
  /** Near the cube root of the rounding error, where a central difference is most accurate. */
  private static final double RELATIVE_STEP = 1e-5;

  private final List<Parameter> parameters;
  private final double[] sums;

  /** Starts at zero for each of these parameters. */
  public ParameterGradient(List<Parameter> parameters) {
    this.parameters = List.copyOf(parameters);
    this.sums = new double[parameters.size()];
  }

  /** Returns the parameters whose derivatives are wanted. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns whether a parameter's derivative is wanted. */
  public boolean wants(Parameter parameter) {
    return indexOf(parameter) >= 0;
  }

  /** Adds to a parameter's derivative, or does nothing if it is not wanted. */
  public void add(Parameter parameter, double derivative) {
    int index = indexOf(parameter);
    if (index >= 0) {
      sums[index] += derivative;
    }
  }

  /** Adds every wanted derivative of a function, found by central differences. */
  public void addNumerically(Values at, ToDoubleFunction<Values> function) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += numerically(parameters.get(i), at, function);
    }
  }

  /** Returns one derivative of a function, by a central difference that stays in the domain. */
  public static double numerically(
      Parameter parameter, Values at, ToDoubleFunction<Values> function) {
    double value = at.get(parameter);
    Domain domain = parameter.domain();
    boolean isScale = (domain == Domain.POSITIVE || domain == Domain.NON_NEGATIVE) && value > 0;
    double step = RELATIVE_STEP * (isScale ? value : Math.max(1, Math.abs(value)));
    double above = Math.min(value + step, domain.upper());
    double below = Math.max(value - step, domain.lower());
    return (function.applyAsDouble(at.with(parameter, above))
            - function.applyAsDouble(at.with(parameter, below)))
        / (above - below);
  }

  /** Returns a parameter's derivative so far, or 0 if it is not wanted. */
  public double get(Parameter parameter) {
    int index = indexOf(parameter);
    return index < 0 ? 0 : sums[index];
  }

  /** Sets every derivative back to zero. */
  public void clear() {
    Arrays.fill(sums, 0);
  }

  private int indexOf(Parameter parameter) {
    for (int i = 0; i < sums.length; i++) {
      if (parameters.get(i).name().equals(parameter.name())) {
        return i;
      }
    }
    return -1;
  }
}

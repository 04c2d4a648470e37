package pcc.mcmc.sampler.nuts;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.sampler.Target;

/** A density whose first coordinate x is the logarithm of a variance that scales all the others. */
interface ScaledTarget extends Target {
  /** Returns the density of x with the others integrated out, up to a constant. */
  double marginal(double x);

  /** Returns a moment of x by quadrature. */
  default double moment(int power) {
    double[] grid = IntStream.range(-300, 300).mapToDouble(k -> k / 50.0).toArray();
    DoubleUnaryOperator weighted = x -> Math.pow(x, power) * marginal(x);
    return Arrays.stream(grid).map(weighted).sum() / Arrays.stream(grid).map(this::marginal).sum();
  }

  @Override
  default double logDensity(double[] position) {
    return logDensity(position, new double[dimension()]);
  }

  @Override
  default double[] start(RandomGenerator random) {
    return random.doubles(dimension(), -1, 1).toArray();
  }

  @Override
  default List<Scaling> scalings() {
    return List.of(new Scaling(0, IntStream.range(1, dimension()).toArray()));
  }
}

package pcc.network;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.Values;
import pcc.api.network.Network;
import pcc.api.network.TieRows;

/**
 * {@link LatentSpace} for one group.
 *
 * <p>Ties do not change when all animals shift together, so the latent variables leave that shift
 * out. They are the z of animals − 1 orthonormal (Helmert) contrasts, which are again standard
 * normal: contrast c sets animal c + 1 against those before it. They are stored by contrast, then
 * term (the baseline, then each knot), then dimension.
 *
 * @param squared whether the tie is exp(−d²) rather than exp(−d)
 */
record LatentPaths(int animals, int dimensions, Bumps bumps, boolean squared) implements Network {
  @Override
  public int latentSize() {
    return (animals - 1) * blockSize();
  }

  @Override
  public int blockSize() {
    return (1 + bumps.count()) * dimensions;
  }

  /** Returns an animal's share of a contrast. */
  static double loading(int contrast, int animal) {
    double norm = Math.sqrt((contrast + 1.0) * (contrast + 2));
    return animal <= contrast ? -1 / norm : animal == contrast + 1 ? animal / norm : 0;
  }

  /** Returns the tie at a squared distance. Below e⁻⁶⁰ it is 0, which keeps denormals away. */
  double link(double squaredDistance) {
    double exponent = squared ? squaredDistance : Math.sqrt(squaredDistance);
    return exponent > 60 ? 0 : Math.exp(-exponent);
  }

  /** Returns the derivative of a tie with respect to the squared distance. */
  double linkSlope(double tie) {
    if (squared) {
      return -tie;
    }
    return tie > 0 && tie < 1 ? tie / (2 * Math.log(tie)) : 0;
  }

  @Override
  public double tie(int i, int j, double time, Values values, double[] latent) {
    double[] ties = new double[animals];
    rows(animals, new int[] {i}, new double[] {time}).evaluate(values, latent, ties);
    return ties[j];
  }

  @Override
  public TieRows rows(int size, int[] animal, double[] time) {
    return new LatentRows(this, animal, time);
  }

  /** Starts the animals apart, and so with weak ties, and moving little. */
  @Override
  public double[] start(Values values, RandomGenerator random) {
    double[] latent = draw(values, random);
    if (values.get(LatentSpace.BASELINE_VARIANCE) > 0) {
      Arrays.setAll(latent, n -> latent[n] * (isBaseline(n) ? 1.2 : 0.3));
    }
    return latent;
  }

  @Override
  public int[] scaledBy(Parameter variance) {
    boolean baseline = variance.name().equals(LatentSpace.BASELINE_VARIANCE.name());
    return IntStream.range(0, latentSize()).filter(n -> isBaseline(n) == baseline).toArray();
  }

  @Override
  public int rotatingDimensions() {
    return dimensions;
  }

  private boolean isBaseline(int latent) {
    return latent % blockSize() < dimensions;
  }
}

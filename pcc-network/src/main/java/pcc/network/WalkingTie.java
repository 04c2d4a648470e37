package pcc.network;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.TieRows;

/** {@link RandomWalk} for one pair. The latent variables are z₀, then each standardised step. */
record WalkingTie(Group group, int steps) implements Network {
  private static final double LEVEL_SD = 4;

  @Override
  public int latentSize() {
    return steps + 1;
  }

  @Override
  public double tie(int i, int j, double time, Values values, double[] latent) {
    double[] walk = new double[steps + 1];
    walk(latent, walk);
    return tie(place(time), Math.sqrt(values.get(RandomWalk.VARIANCE)), latent[0], walk);
  }

  private double tie(double place, double sd, double level, double[] walk) {
    int step = step(place);
    double offset = walk[step] + (place - step) * (walk[step + 1] - walk[step]);
    return 1 / (1 + Math.exp(-LEVEL_SD * level - sd * offset));
  }

  /** Returns the time in steps, held at the ends. */
  private double place(double time) {
    return steps * Math.max(0, Math.min(1, (time - group.start()) / group.span()));
  }

  private int step(double place) {
    return Math.min((int) place, steps - 1);
  }

  /**
   * Sums the steps. Step k is half done at k − ½, so it adds (steps − k + ½) / steps to the mean.
   */
  private void walk(double[] latent, double[] walk) {
    walk[0] = 0;
    for (int k = 1; k <= steps; k++) {
      walk[0] -= shareOfMean(k) * latent[k];
    }
    for (int k = 1; k <= steps; k++) {
      walk[k] = walk[k - 1] + latent[k];
    }
  }

  private double shareOfMean(int step) {
    return (steps - step + 0.5) / steps;
  }

  @Override
  public int[] scaledBy(Parameter variance) {
    return IntStream.rangeClosed(1, steps).toArray();
  }

  @Override
  public double[] start(Values values, RandomGenerator random) {
    double[] latent = draw(values, random);
    Arrays.setAll(latent, k -> 0.2 * latent[k]);
    latent[0] -= 0.5;
    return latent;
  }

  @Override
  public TieRows rows(int animals, int[] animal, double[] time) {
    double[] places = Arrays.stream(time).map(this::place).toArray();
    double[] walk = new double[steps + 1];
    double[] byLogit = new double[steps + 1];
    return new TieRows() {
      @Override
      public void evaluate(Values values, double[] latent, double[] ties) {
        walk(latent, walk);
        double sd = Math.sqrt(values.get(RandomWalk.VARIANCE));
        double tie = 0;
        for (int k = 0; k < places.length; k++) {
          if (k == 0 || places[k] != places[k - 1]) {
            tie = tie(places[k], sd, latent[0], walk);
          }
          ties[2 * k + animal[k]] = 1;
          ties[2 * k + 1 - animal[k]] = tie;
        }
      }

      @Override
      public void addGradient(
          Values values,
          double[] latent,
          double[] ties,
          double[] tieGradient,
          ParameterGradient gradient,
          double[] latentGradient) {
        Arrays.fill(byLogit, 0);
        double total = 0;
        for (int k = 0; k < places.length; k++) {
          int other = 2 * k + 1 - animal[k];
          double slope = tieGradient[other] * ties[other] * (1 - ties[other]);
          int step = step(places[k]);
          byLogit[step] += slope * (step + 1 - places[k]);
          byLogit[step + 1] += slope * (places[k] - step);
          total += slope;
        }
        latentGradient[0] += LEVEL_SD * total;
        double sd = Math.sqrt(values.get(RandomWalk.VARIANCE));
        double later = 0;
        double bySd = 0;
        for (int k = steps; k >= 1; k--) {
          later += byLogit[k];
          double byStep = later - shareOfMean(k) * total;
          latentGradient[k] += sd * byStep;
          bySd += latent[k] * byStep;
        }
        gradient.add(RandomWalk.VARIANCE, bySd / (2 * sd));
      }
    };
  }
}

package pcc.mcmc.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Prior;
import pcc.api.Scales;
import pcc.api.Setting;
import pcc.api.Values;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.Kernel;
import pcc.api.network.NetworkPrior;
import pcc.mcmc.model.error.GaussianError;
import pcc.mcmc.model.error.ReportedError;

/** Small models for tests, on fixes from time 0 to about 1. */
public final class TestModels {
  private static final Scales SCALES = new Scales(1, 1);

  private TestModels() {}

  /** Returns random-walk fixes at random times, some shared, each with a tilted error ellipse. */
  public static Fixes fixes(int animals, int count, long seed) {
    Random random = new Random(seed);
    double[] time = random.doubles(count).sorted().toArray();
    time[0] = 0;
    time[count / 2] = time[count / 2 - 1];
    int[] animal =
        IntStream.range(0, count).map(k -> k < animals ? k : random.nextInt(animals)).toArray();
    double[][] walk = new double[2][animals];
    double[][] xy = new double[2][count];
    List<Accuracy> accuracy = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      for (int c = 0; c < 2; c++) {
        walk[c][animal[k]] += 0.2 * random.nextGaussian();
        xy[c][k] = walk[c][animal[k]];
      }
      accuracy.add(
          new Accuracy.Ellipse(0.2 + 0.2 * random.nextDouble(), 0.1, 180 * random.nextDouble()));
    }
    List<String> names = IntStream.range(0, animals).mapToObj(i -> "animal" + i).toList();
    return new Fixes(names, animal, time, xy[0], xy[1], accuracy);
  }

  /** Returns a plugin with its defaults, but for some parameters that are fixed. */
  public static <P extends Plugin> Component<P> component(P plugin, Map<Parameter, Double> fixed) {
    Values values = Values.defaults(plugin, SCALES);
    List<Component.Estimated> estimated = new ArrayList<>();
    for (Setting setting : plugin.allSettings()) {
      if (setting instanceof Parameter parameter) {
        if (fixed.containsKey(parameter)) {
          values = values.with(parameter, fixed.get(parameter));
        } else {
          parameter
              .defaultPrior(SCALES)
              .ifPresent(prior -> estimated.add(new Component.Estimated(parameter, prior)));
        }
      }
    }
    return new Component<>(plugin.name(), plugin, values, estimated);
  }

  /** Returns a plugin with its defaults. */
  public static <P extends Plugin> Component<P> component(P plugin) {
    return component(plugin, Map.of());
  }

  /** Returns a component with one option set. */
  public static <P extends Plugin, T> Component<P> with(
      Component<P> base, Option<T> option, T value) {
    return new Component<>(
        base.label(), base.plugin(), base.values().with(option, value), base.estimated());
  }

  /** Returns a component with one more parameter estimated. */
  public static <P extends Plugin> Component<P> with(
      Component<P> base, Parameter parameter, Prior prior) {
    List<Component.Estimated> estimated = new ArrayList<>(base.estimated());
    estimated.removeIf(entry -> entry.parameter().name().equals(parameter.name()));
    estimated.add(new Component.Estimated(parameter, prior));
    return new Component<>(base.label(), base.plugin(), base.values(), estimated);
  }

  /** Returns circular errors of unknown variance. */
  public static Component<ErrorModel> circularError() {
    return with(
        component(new GaussianError()), GaussianError.VARIANCE, new Prior.LogNormal(0.02, 1));
  }

  /** Returns the fixes' own ellipses, with an unknown scale and these degrees of freedom. */
  public static Component<ErrorModel> ellipses(double tails) {
    return with(component(new ReportedError()), ErrorModel.TAILS, tails);
  }

  /** Returns a model whose noise variance is unknown. */
  public static Model model(
      Fixes fixes,
      List<Component<Kernel>> chain,
      Component<NetworkPrior> network,
      Component<ErrorModel> error) {
    return new Model(
        fixes, new Model.Origin(0.3, -0.2), component(new Noise()), chain, network, error);
  }
}

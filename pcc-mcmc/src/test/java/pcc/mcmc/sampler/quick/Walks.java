package pcc.mcmc.sampler.quick;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.sampler.Sampler;
import pcc.api.sampler.Target;
import pcc.kernels.movement.Brownian;
import pcc.mcmc.engine.route.EngineChoice;
import pcc.mcmc.engine.route.Routes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.TestModels;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.Draws;
import pcc.mcmc.sampler.run.TestFits;
import pcc.network.EmptyNetwork;

/** Brownian tracks with errors, and fits of them. */
public final class Walks {
  private Walks() {}

  /** Returns one animal's true positions over one unit of time, with a noise variance of 1. */
  public static Fixes exact(int count, IntFunction<Accuracy> accuracy, Random random) {
    double[] x = new double[count];
    double[] y = new double[count];
    for (int k = 1; k < count; k++) {
      x[k] = x[k - 1] + random.nextGaussian() / Math.sqrt(count);
      y[k] = y[k - 1] + random.nextGaussian() / Math.sqrt(count);
    }
    return new Fixes(
        List.of("a"),
        new int[count],
        IntStream.range(0, count).mapToDouble(k -> (double) k / count).toArray(),
        x,
        y,
        IntStream.range(0, count).mapToObj(accuracy).toList());
  }

  public static Model model(Fixes fixes, Component<ErrorModel> error) {
    return TestModels.model(
        fixes,
        List.of(TestModels.component(new Brownian())),
        TestModels.component(new EmptyNetwork()),
        error);
  }

  public static Target posterior(Model model) {
    return Routes.choose(model, new EngineChoice.StateSpace()).posterior(new Unknowns(model));
  }

  public static Draws fit(Model model, Sampler sampler, int draws) {
    return TestFits.fit(posterior(model), sampler, draws);
  }
}

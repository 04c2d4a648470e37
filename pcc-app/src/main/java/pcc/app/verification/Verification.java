package pcc.app.verification;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Plugin;
import pcc.api.Values;
import pcc.api.data.Learner;
import pcc.api.data.TrackData;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Preset;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.api.network.NetworkPrior;
import pcc.api.sampler.Sampler;
import pcc.app.plugins.Registry;
import pcc.mcmc.engine.route.HomeRanges;
import pcc.mcmc.model.Seeds;

/** Tries a plugin on made-up data, at the median and both sides of its default priors. */
public final class Verification {
  static final int ANIMALS = 3;

  private static final double[] QUANTILES = {0.5, 0.15, 0.85};

  private Verification() {}

  /** Returns the checks of a plugin's kind, and how they went. Testing nothing is a failure. */
  public static Checklist of(Plugin plugin, Registry registry) {
    Checklist checks = new Checklist();
    try {
      if (plugin instanceof Preset preset) {
        PresetChecks.run(preset, registry, checks);
      } else if (plugin instanceof Sampler sampler) {
        SamplerChecks.run(sampler, MadeUp.values(plugin, MadeUp.tracks(ANIMALS), 0.5), checks);
      } else {
        atEachQuantile(plugin, checks);
      }
    } catch (BadInputException e) {
      checks.expect(
          "it can be tested on made-up data", false, () -> String.valueOf(e.getMessage()));
    }
    if (checks.isEmpty()) {
      checks.expect("it has something to test", false, () -> "nothing could be tested");
    }
    return checks;
  }

  private static void atEachQuantile(Plugin plugin, Checklist checks) {
    RandomGenerator random = Seeds.stream(1, "verification");
    TrackData data =
        MadeUp.tracks(
            plugin instanceof NetworkPrior prior ? NetworkChecks.groupSize(prior) : ANIMALS);
    for (double share : QUANTILES) {
      Values values = MadeUp.values(plugin, data, share);
      for (Parameter parameter : MadeUp.parameters(plugin, values)) {
        checks.expect(
            "its parameters' defaults lie in their domains",
            parameter.domain().contains(values.get(parameter)),
            () -> "'" + parameter.name() + "' can be " + values.get(parameter));
      }
      formulas(plugin, values, random, checks);
      if (plugin instanceof Learner learner) {
        formulas(plugin, LearnerChecks.run(learner, values, checks), random, checks);
      }
    }
  }

  private static void formulas(
      Plugin plugin, Values values, RandomGenerator random, Checklist checks) {
    if (plugin instanceof Smoother smoother) {
      SmootherChecks.run(smoother, values, checks);
    } else if (plugin instanceof Mixer mixer) {
      MixingChecks.mixer(mixer, values, random, checks);
    } else if (plugin instanceof Stationary kernel) {
      stationary(kernel, values, checks);
    } else if (plugin instanceof GeneralKernel kernel) {
      MixingChecks.general(kernel, values, random, checks);
    } else if (plugin instanceof NetworkPrior prior) {
      NetworkChecks.run(prior, values, random, checks);
    } else if (plugin instanceof ErrorModel model) {
      errors(model, values, checks);
    } else {
      checks.skip("an integrator has no formula of its own");
    }
  }

  private static void stationary(Stationary kernel, Values values, Checklist checks) {
    Stationary.Filter filter = kernel.filter(values);
    double variance = HomeRanges.unitVariance(filter);
    checks.expect(
        "its filter is stable, and gives the paths a variance above zero",
        Domain.POSITIVE.contains(variance),
        () -> Double.isNaN(variance) ? "a state does not decay" : "the variance is " + variance);
    int atMedian = kernel.filter(MadeUp.values(kernel, values.data(), 0.5)).size();
    checks.expect(
        "its filter's size does not depend on the parameters",
        filter.size() == atMedian,
        () -> "it has both " + atMedian + " and " + filter.size() + " states");
  }

  private static void errors(ErrorModel model, Values values, Checklist checks) {
    List<Accuracy> kinds =
        List.of(
            new Accuracy.Ellipse(2, 1, 30),
            new Accuracy.Circle(1),
            new Accuracy.Deviations(1, 2, 5),
            new Accuracy.LocationClass('B', 0));
    List<Accuracy> fixes =
        IntStream.range(0, values.data().fixes()).mapToObj(k -> kinds.get(k % 4)).toList();
    FixErrors errors = model.forFixes(fixes, values);
    double[] c = new double[3 * fixes.size()];
    errors.covariances(values, c);
    double[] again = c.clone();
    errors.covariances(values, again);
    checks.expect(
        "it overwrites the covariances that it is handed",
        Arrays.equals(c, again),
        () -> "a second call gives others");
    for (int k = 0; k < fixes.size(); k++) {
      double[] own = Arrays.copyOfRange(c, 3 * k, 3 * k + 3);
      Supplier<String> shown = () -> "it gives " + Arrays.toString(own);
      checks.expect(
          "covariances are finite and positive definite",
          own[0] > 0 && Domain.POSITIVE.contains(own[0] * own[2] - own[1] * own[1]),
          shown);
      if (errors.isCircular()) {
        checks.expect("errors are circular, as it says", own[0] == own[2] && own[1] == 0, shown);
      }
    }
  }

  /** Returns a gradient for every parameter, bar those fixed at a bound, where it may not exist. */
  static ParameterGradient gradient(Plugin plugin, Values values) {
    return new ParameterGradient(
        MadeUp.parameters(plugin, values).stream()
            .filter(p -> values.get(p) > p.domain().lower() && values.get(p) < p.domain().upper())
            .toList());
  }

  /** Returns some derivatives, followed by those for the parameters. */
  static double[] joined(double[] derivatives, ParameterGradient gradient) {
    return DoubleStream.concat(
            Arrays.stream(derivatives), gradient.parameters().stream().mapToDouble(gradient::get))
        .toArray();
  }
}

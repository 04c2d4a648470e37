package pcc.app.verification;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Plugin;
import pcc.api.Prior;
import pcc.api.Scales;
import pcc.api.Setting;
import pcc.api.Values;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Preset;
import pcc.api.kernel.Smoother;
import pcc.api.network.NetworkPrior;
import pcc.api.sampler.Sampler;
import pcc.app.plugins.Kind;
import pcc.app.plugins.Registry;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.PriorDensity;
import pcc.mcmc.model.Seeds;

/** Tries a plugin at its defaults, and at low and high values of its default priors. */
public final class Verification {
  static final int ANIMALS = 3;

  private static final Scales SCALES = new Scales(1, 1);
  private static final double[] QUANTILES = {0.5, 0.15, 0.85};

  private Verification() {}

  /** Returns the checks of a plugin's kind, and how they went. */
  public static Checklist of(Plugin plugin, Registry registry) {
    Checklist checks = new Checklist();
    if (plugin instanceof Preset preset) {
      preset
          .kernels()
          .forEach(
              name ->
                  checks.expect(
                      "its kernels exist",
                      registry.find(Kind.KERNEL, name).isPresent(),
                      () -> "there is no '" + name + "'"));
    } else if (plugin.allSettings().stream()
        .anyMatch(
            s ->
                s instanceof Option<?> o
                    && o.isRequired()
                    && o.form() instanceof Option.TableForm)) {
      checks.skip("it needs a table, so try it with 'pcc simulate'");
    } else if (plugin instanceof Sampler sampler) {
      SamplerChecks.run(sampler, values(plugin, 0.5), checks);
    } else if (plugin instanceof Integrator) {
      checks.skip("an integrator has no formula of its own");
    } else {
      RandomGenerator random = Seeds.stream(1, "verification");
      Arrays.stream(QUANTILES)
          .forEach(share -> formulas(plugin, values(plugin, share), random, checks));
    }
    return checks;
  }

  private static void formulas(
      Plugin plugin, Values values, RandomGenerator random, Checklist checks) {
    if (plugin instanceof Smoother smoother) {
      SmootherChecks.run(smoother, values, checks);
    } else if (plugin instanceof Mixer mixer) {
      MixingChecks.mixer(mixer, values, random, checks);
    } else if (plugin instanceof GeneralKernel kernel) {
      MixingChecks.general(kernel, values, random, checks);
    } else if (plugin instanceof NetworkPrior prior) {
      NetworkChecks.run(prior, values, random, checks);
    } else if (plugin instanceof ErrorModel model) {
      errors(model, values, checks);
    }
  }

  private static void errors(ErrorModel model, Values values, Checklist checks) {
    List<Accuracy> fixes =
        List.of(
            new Accuracy.Ellipse(2, 1, 30),
            new Accuracy.Circle(1),
            new Accuracy.Deviations(1, 2, 5),
            new Accuracy.LocationClass('B', 0));
    FixErrors errors = model.forFixes(fixes, values);
    double[] c = new double[3 * fixes.size()];
    errors.covariances(values, c);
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

  private static Values values(Plugin plugin, double share) {
    Values values = Values.defaults(plugin, SCALES);
    for (Setting setting : plugin.allSettings()) {
      if (setting instanceof Option<?> option && option.isRequired()) {
        values = withAnyValue(values, option);
      } else if (setting instanceof Parameter parameter && parameter.defaultValue().isEmpty()) {
        Prior prior = parameter.defaultPrior(SCALES).orElseThrow();
        values =
            values.with(
                parameter,
                new PriorDensity(new Component.Estimated(parameter, prior)).quantile(share));
      }
    }
    return values;
  }

  private static <T> Values withAnyValue(Values values, Option<T> option) {
    Object value = 0;
    if (option.form() instanceof Option.NumberForm) {
      value = 0.5;
    } else if (option.form() instanceof Option.CountForm count) {
      value = count.minimum();
    }
    return values.with(option, option.type().cast(value));
  }

  /** Returns a gradient for every parameter, bar those fixed at a bound, where it may not exist. */
  static ParameterGradient gradient(Plugin plugin, Values values) {
    return new ParameterGradient(
        plugin.allSettings().stream()
            .filter(Parameter.class::isInstance)
            .map(Parameter.class::cast)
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

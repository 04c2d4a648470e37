package pcc.kernels.movement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.data.Covariate;
import pcc.api.data.Learner;
import pcc.api.data.PreliminaryFit;
import pcc.api.kernel.Scaler;

/**
 * y_i(t) = exp(Σ_k effect_k z_ik(t)) √v_i(t) x_i(t), for covariates z and a variance v that is
 * learnt from preliminary fits (see {@link LearntPace}).
 */
public final class Pace implements Scaler, Learner {
  /** The columns that the pace follows. */
  public static final Option<Covariate[]> COVARIATES =
      Option.columns(
          "covariates",
          "Columns of the track file that the pace follows. A number is linear between an animal's"
              + " fixes, and a text is that of its nearest fix.");

  private static final Function<Values, List<PaceTerm>> TERMS = PaceTerm::all;

  /** The effect of each covariate on the logarithm of the pace. */
  public static final Parameter EFFECT =
      Parameter.estimated(
              "effect",
              Domain.REAL,
              Unit.NONE,
              "The change in log pace for one standard deviation of a number, or for a level of a"
                  + " text against the first in the alphabet.",
              scales -> new Prior.Normal(0, 1))
          .forEach(options -> options.once(TERMS).stream().map(PaceTerm::label).toList());

  static final Option<String> DAILY = part("daily", "a daily rhythm, if the fixes span three days");
  static final Option<String> INDIVIDUAL = part("individual", "a lasting pace for each animal");
  static final Option<String> BURSTS = part("bursts", "spells of rest and travel");

  private static Option<String> part(String name, String what) {
    return Option.choice(name, List.of("true", "false"), "Whether to learn " + what + ".");
  }

  static boolean learns(Option<String> part, Values options) {
    return Boolean.parseBoolean(options.get(part));
  }

  @Override
  public String name() {
    return "pace";
  }

  @Override
  public String description() {
    return "Lets each animal's speed vary over time: with covariates, over the day, and in bursts."
        + " Write it before the smoother.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(COVARIATES, EFFECT, DAILY, INDIVIDUAL, BURSTS);
  }

  @Override
  public double factor(int animal, double time, Values values) {
    int n = values.data().cells().at(time) * values.data().animals().size() + animal;
    List<PaceTerm> terms = values.once(TERMS);
    double log = 0;
    for (int k = 0; k < terms.size(); k++) {
      log += values.get(EFFECT, k) * terms.get(k).values()[n];
    }
    return Math.exp(log) * (values.learnt().length == 0 ? 1 : values.learnt()[n]);
  }

  @Override
  public void factors(Values values, double[] factors) {
    Arrays.fill(factors, 0);
    List<PaceTerm> terms = values.once(TERMS);
    for (int k = 0; k < terms.size(); k++) {
      double effect = values.get(EFFECT, k);
      double[] term = terms.get(k).values();
      for (int n = 0; n < factors.length; n++) {
        factors[n] += effect * term[n];
      }
    }
    double[] learnt = values.learnt();
    for (int n = 0; n < factors.length; n++) {
      factors[n] =
          (terms.isEmpty() ? 1 : Math.exp(factors[n])) * (learnt.length == 0 ? 1 : learnt[n]);
    }
  }

  /** ∂factor/∂effect_k = factor · z_k. */
  @Override
  public void addFactorGradient(Values values, double[] weights, ParameterGradient gradient) {
    if (gradient.parameters().isEmpty()) {
      return;
    }
    double[] factors = new double[weights.length];
    factors(values, factors);
    List<PaceTerm> terms = values.once(TERMS);
    for (int k = 0; k < terms.size(); k++) {
      double[] term = terms.get(k).values();
      double sum = 0;
      for (int n = 0; n < factors.length; n++) {
        sum += weights[n] * factors[n] * term[n];
      }
      gradient.add(values.elements(EFFECT).get(k), sum);
    }
  }

  @Override
  public int rounds(Values options) {
    return Stream.of(DAILY, INDIVIDUAL, BURSTS).anyMatch(part -> learns(part, options)) ? 3 : 0;
  }

  @Override
  public double[] learn(PreliminaryFit fit, Values values) {
    return LearntPace.from(fit, values);
  }

  @Override
  public double[] redraw(Values values, RandomGenerator random) {
    return LearntPace.redrawn(values, random);
  }

  @Override
  public String caveat(Values options) {
    return "The pace was taken from the same fixes that were then fitted, so the intervals of the"
        + " parameters are somewhat too narrow."
        + (learns(BURSTS, options) ? " The paths allow for its uncertainty." : "");
  }
}

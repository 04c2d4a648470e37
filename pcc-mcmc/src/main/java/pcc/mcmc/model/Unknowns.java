package pcc.mcmc.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.data.Learner;
import pcc.api.error.ErrorModel;

/**
 * A model's unknowns as one vector of unconstrained coordinates, called a position: the estimated
 * parameters, then the network's latent variables, then, with heavy tails, the logarithm of each
 * fix's variance multiplier. Immutable.
 */
public final class Unknowns {
  /**
   * An estimated parameter.
   *
   * @param name such as {@code inertial.range}
   * @param component its index in {@link Model#components}
   */
  public record Entry(String name, int component, Parameter parameter, PriorDensity prior) {}

  private final Model model;
  private final List<Values> typical;
  private final List<Entry> parameters;
  private final int firstMultiplier;
  private final int dimension;
  private final double tails;

  public Unknowns(Model model) {
    this.model = model;
    List<Component<?>> components = model.components();
    List<Entry> entries = new ArrayList<>();
    for (int c = 0; c < components.size(); c++) {
      for (Component.Estimated estimated : components.get(c).estimated()) {
        String name = components.get(c).label() + "." + estimated.parameter().name();
        entries.add(new Entry(name, c, estimated.parameter(), new PriorDensity(estimated)));
      }
    }
    typical = components.stream().map(Component::values).toList();
    parameters = List.copyOf(entries);
    firstMultiplier = parameters.size() + model.network().latentSize();
    dimension = firstMultiplier + (model.hasHeavyTails() ? model.fixes().size() : 0);
    tails = model.errorModel().values().get(ErrorModel.TAILS);
  }

  public Model model() {
    return model;
  }

  /** Returns the length of a position, which is 0 if there is nothing to sample. */
  public int dimension() {
    return dimension;
  }

  /** Returns the estimated parameters, which are the first coordinates. */
  public List<Entry> parameters() {
    return parameters;
  }

  public boolean isOfNetwork(Entry entry) {
    return entry.component() == typical.size() - 2;
  }

  /** Returns the number of variance multipliers, which are the last coordinates. */
  public int multipliers() {
    return dimension - firstMultiplier;
  }

  /** Returns the estimated parameters in their own units. */
  public double[] parameterValues(double[] position) {
    double[] values = new double[parameters.size()];
    Arrays.setAll(values, i -> parameters.get(i).prior().value(position[i]));
    return values;
  }

  /** Returns the same by name, in a new map. */
  public Map<String, Double> namedValues(double[] position) {
    double[] values = parameterValues(position);
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(parameters.get(i).name(), values[i]);
    }
    return named;
  }

  /** Returns the log prior density of a multiplier's logarithm, up to a constant. */
  public static double multiplierLogPrior(double log, double tails) {
    return -0.5 * tails * (log + Math.exp(-log));
  }

  /** Returns the factor on one fix's error covariance: 1 unless tails are heavy. */
  public double multiplier(double[] position, int fix) {
    return multipliers() == 0 ? 1 : Math.exp(position[firstMultiplier + fix]);
  }

  /** Returns what a position stands for. */
  public State state(double[] position) {
    return state(position, new double[3 * model.fixes().size()]);
  }

  /** Returns what a position stands for, reusing an array for the error covariances. */
  public State state(double[] position, double[] errorCovariance) {
    return state(position, values(position), errorCovariance);
  }

  /**
   * Returns what a position stands for, with whatever was learnt from the fixes drawn afresh. Paths
   * are computed from such states.
   *
   * @param streams gives the random stream of each of {@link Model#components}, by its index
   */
  public State redrawnState(double[] position, IntFunction<RandomGenerator> streams) {
    List<Values> values = values(position);
    List<Component<?>> components = model.components();
    for (int c = 0; c < values.size(); c++) {
      if (components.get(c).plugin() instanceof Learner learner
          && values.get(c).learnt().length > 0) {
        values.set(c, values.get(c).withLearnt(learner.redraw(values.get(c), streams.apply(c))));
      }
    }
    return state(position, values, new double[3 * model.fixes().size()]);
  }

  private State state(double[] position, List<Values> values, double[] errorCovariance) {
    int size = values.size();
    model.errors().covariances(values.get(size - 1), errorCovariance);
    for (int k = 0; k < multipliers(); k++) {
      double multiplier = multiplier(position, k);
      for (int e = 3 * k; e < 3 * k + 3; e++) {
        errorCovariance[e] *= multiplier;
      }
    }
    return new State(
        values.get(0).get(Noise.VARIANCE),
        values.subList(1, size - 2),
        values.get(size - 2),
        Arrays.copyOfRange(position, parameters.size(), firstMultiplier),
        values.get(size - 1),
        errorCovariance);
  }

  private List<Values> values(double[] position) {
    List<Values> values = new ArrayList<>(typical);
    for (int i = 0; i < parameters.size(); i++) {
      Entry entry = parameters.get(i);
      double value = entry.prior().value(position[i]);
      values.set(entry.component(), values.get(entry.component()).with(entry.parameter(), value));
    }
    return values;
  }

  /** Returns whether no parameter has rounded to a bound of its prior, or overflowed. */
  public boolean allows(double[] position) {
    for (int i = 0; i < parameters.size(); i++) {
      PriorDensity prior = parameters.get(i).prior();
      if (!prior.allows(prior.value(position[i]))) {
        return false;
      }
    }
    return Arrays.stream(position).allMatch(Double::isFinite);
  }

  /**
   * Returns the log prior density of a position, and writes the gradient of the log posterior.
   *
   * @param state what the position stands for
   * @param likelihood the likelihood's gradient, which is used up
   */
  public double logPrior(double[] position, State state, Gradient likelihood, double[] gradient) {
    double sum =
        model
            .network()
            .logPrior(state.network(), state.latent(), likelihood.network(), likelihood.latent());
    System.arraycopy(likelihood.latent(), 0, gradient, parameters.size(), state.latent().length);

    // A multiplier λ is inverse gamma (ν/2, ν/2), which makes the error Student-t. From here on,
    // byError is the derivative with respect to the covariance before it is multiplied.
    double[] byError = likelihood.errorCovariance();
    for (int k = 0; k < multipliers(); k++) {
      double multiplier = multiplier(position, k);
      double slope = 0.5 * tails * (1 / multiplier - 1);
      for (int e = 3 * k; e < 3 * k + 3; e++) {
        slope += byError[e] * state.errorCovariance()[e];
        byError[e] *= multiplier;
      }
      sum += multiplierLogPrior(position[firstMultiplier + k], tails);
      gradient[firstMultiplier + k] = slope;
    }

    List<ParameterGradient> byComponent = new ArrayList<>();
    byComponent.add(likelihood.noise());
    byComponent.addAll(likelihood.kernels());
    byComponent.add(likelihood.network());
    byComponent.add(errorGradient(state.error(), byError));
    for (int i = 0; i < parameters.size(); i++) {
      Entry entry = parameters.get(i);
      double value = entry.prior().value(position[i]);
      sum += entry.prior().coordinateLogDensity(value);
      gradient[i] =
          entry.prior().coordinateSlope(value)
              + entry.prior().stretch(value)
                  * byComponent.get(entry.component()).get(entry.parameter());
    }
    return sum;
  }

  private ParameterGradient errorGradient(Values values, double[] byError) {
    ParameterGradient gradient = new ParameterGradient(model.errorModel().estimatedParameters());
    if (Arrays.stream(byError).allMatch(derivative -> derivative == 0)) {
      return gradient; // Only the density was asked for.
    }
    double[] covariances = new double[byError.length];
    gradient.addNumerically(
        values,
        moved -> {
          model.errors().covariances(moved, covariances);
          double sum = 0;
          for (int e = 0; e < byError.length; e++) {
            sum += byError[e] * covariances[e];
          }
          return sum;
        });
    return gradient;
  }

  /**
   * Draws a position from the prior. Parameters that are not to be drawn stay at a typical value.
   */
  public double[] draw(Predicate<Entry> drawn, RandomGenerator random) {
    double[] position = new double[dimension];
    for (int i = 0; i < parameters.size(); i++) {
      PriorDensity prior = parameters.get(i).prior();
      position[i] =
          prior.coordinate(
              drawn.test(parameters.get(i))
                  ? prior.quantile(random.nextDouble())
                  : prior.typical());
    }
    setLatent(position, model.network().draw(networkValues(position), random));
    if (multipliers() > 0) {
      GammaDistribution precision = GammaDistribution.of(tails / 2, 2 / tails);
      for (int n = firstMultiplier; n < dimension; n++) {
        position[n] = -Math.log(precision.inverseCumulativeProbability(random.nextDouble()));
      }
    }
    return position;
  }

  /** Returns a position near the middle of the prior, from which a Markov chain can start. */
  public double[] start(RandomGenerator random) {
    double[] position = new double[dimension];
    for (int i = 0; i < parameters.size(); i++) {
      PriorDensity prior = parameters.get(i).prior();
      position[i] = prior.coordinate(prior.typical()) + random.nextDouble(-0.5, 0.5);
    }
    setLatent(position, model.network().start(networkValues(position), random));
    return position;
  }

  private Values networkValues(double[] position) {
    return values(position).get(typical.size() - 2);
  }

  private void setLatent(double[] position, double[] latent) {
    System.arraycopy(latent, 0, position, parameters.size(), latent.length);
  }
}

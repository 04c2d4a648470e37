package pcc.app.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.sampler.Sampler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.assembly.FitCommandLine;
import pcc.mcmc.engine.route.Route;
import pcc.mcmc.model.Unknowns;
import pcc.mcmc.sampler.run.StoppingLimits;

/**
 * Roughly the processor time of a fit. It is worked out from the model's size and never timed, and
 * can be out by a factor of ten, since the mixing of a Markov chain is not known beforehand.
 */
record Forecast(Assembly assembly) {
  /** The engines' multiplications in a second on one core. */
  private static final double SPEED = 3.5e9;

  /** Starting Java, compiling, and writing the report. */
  private static final double OVERHEAD_SECONDS = 5;

  private static final double LONG_SECONDS = 600;
  private static final double FAR_QUICKER = 5;

  /** The draws of all Markov chains, where the sampler stops by itself. */
  private static final int USUAL_DRAWS = 700;

  /** Finding the paths costs about so many likelihoods. */
  private static final int PATH_LIKELIHOODS = 600;

  /** The most unknowns that {@code quick} takes before it hands over to NUTS. */
  private static final int QUICK_UNKNOWNS = 20;

  /** Returns the time in words, such as "about 2 minutes of processor time". */
  String time() {
    return spelt(seconds()) + " of processor time";
  }

  /** Gives the command for {@code herd}, if this fit is long and that would be far quicker. */
  Optional<String> advice() {
    if (seconds() < LONG_SECONDS || assembly.model().animals() < 2) {
      return Optional.empty();
    }
    Description herd = assembly.description().withPreset("herd");
    try {
      double quicker = new Forecast(assembly.reassembled(herd, assembly.tracks())).seconds();
      return Optional.of(
              "this fit will take %s. The model 'herd', which takes its ties from the distances between the animals, would take %s: %s"
                  .formatted(
                      time(),
                      spelt(quicker),
                      FitCommandLine.withPreset(assembly.description(), "herd")))
          .filter(advice -> FAR_QUICKER * quicker < seconds());
    } catch (BadInputException e) {
      // The model has a setting that herd cannot take, or herd is not installed.
      return Optional.empty();
    }
  }

  /** Returns whether the sampler is {@code quick}, and will hand the model over to NUTS. */
  boolean fallsBackToNuts() {
    Unknowns unknowns = assembly.unknowns();
    return assembly.sampler().plugin().name().equals("quick")
        && unknowns.dimension() - unknowns.multipliers() > QUICK_UNKNOWNS;
  }

  double seconds() {
    double paths =
        assembly.isFixed() && assembly.model().learners().isEmpty() ? 20 : PATH_LIKELIHOODS;
    double work = paths * assembly.route().likelihoodWork() + (assembly.isFixed() ? 0 : sampling());
    return OVERHEAD_SECONDS + work / SPEED;
  }

  /**
   * Returns the multiplications of sampling. A plugin's sampler is taken to cost what NUTS does.
   */
  private double sampling() {
    Route route = assembly.route();
    Unknowns unknowns = assembly.unknowns();
    Values options = assembly.sampler().values();
    double chains = options.get(Sampler.CHAINS);
    Optional<Double> asked = options.find(Sampler.DRAWS).map(draws -> chains * draws);
    double iterations = chains * options.get(Sampler.WARMUP) + asked.orElse((double) USUAL_DRAWS);
    double shared = unknowns.dimension() - unknowns.multipliers();
    double exact = route.surrogate().isPresent() ? iterations * route.likelihoodWork() : 0;
    return switch (fallsBackToNuts() ? "nuts" : assembly.sampler().plugin().name()) {
      case "quick" -> (unknowns.multipliers() > 0 ? 10 : 1) * iterations * route.likelihoodWork();
      case "laplace" -> chains * 5 * (shared + 300) * route.work();
      case "metropolis" ->
          5
              * iterations
              * Math.min(unknowns.dimension(), 10 + shared / 10)
              * route.likelihoodWork();
      default -> {
        // Trajectories lengthen with the unknowns, and larger groups need more draws of their ties.
        double gradients =
            iterations * Math.min(1000, 8 + Math.sqrt(unknowns.multipliers()) / 2 + shared / 4);
        double animals =
            unknowns.model().network().latentSize() > 0 ? unknowns.model().animals() : 0;
        double toConverge = gradients * Math.max(1, animals * animals / 9);
        double limit = chains * (double) StoppingLimits.forWork(route.work()).evaluations();
        double firstBatch = gradients / 2;
        yield exact
            + route.work()
                * (asked.isPresent()
                    ? gradients
                    : Math.min(toConverge, Math.max(limit, firstBatch)));
      }
    };
  }

  private static String spelt(double seconds) {
    double[] lengths = {86_400, 3600, 60, 1};
    String[] units = {"day", "hour", "minute", "second"};
    int unit = 0;
    while (unit < lengths.length - 1 && seconds < 1.5 * lengths[unit]) {
      unit++;
    }
    long count = BigDecimal.valueOf(seconds / lengths[unit]).round(new MathContext(1)).longValue();
    return "about " + count + " " + units[unit] + "s";
  }
}

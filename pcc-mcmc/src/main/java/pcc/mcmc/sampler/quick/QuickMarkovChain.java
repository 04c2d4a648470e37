package pcc.mcmc.sampler.quick;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Target;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.ArchivedMarkovChain;

/** Passes each call to an {@link EmulatedMarkovChain} or, where that does not suit, to NUTS. */
final class QuickMarkovChain implements ArchivedMarkovChain {
  /** The emulator has a term for each pair of parameters, so fitting it soon grows costly. */
  static final int MOST_PARAMETERS = 20;

  /** Below this, NUTS gives more for the same work. */
  private static final double LEAST_AGREEMENT = 0.4;

  private final Target target;
  private final TrainingPlan plan;
  private final MarkovChain nuts;
  private final Set<Integer> nutsPoolings;
  private final @Nullable EmulatedMarkovChain emulated;
  private boolean onNuts;
  private boolean nutsPrepared;

  QuickMarkovChain(Target target, TrainingPlan plan, MarkovChain nuts, Set<Integer> nutsPoolings) {
    this.target = target;
    this.plan = plan;
    this.nuts = nuts;
    this.nutsPoolings = nutsPoolings;
    onNuts = obstacle().isPresent();
    emulated = onNuts ? null : new EmulatedMarkovChain(target, plan);
  }

  private Optional<String> obstacle() {
    int unknowns = target.dimension() - target.localCoordinates();
    if (!target.scalings().isEmpty() || target.rotation().isPresent()) {
      return Optional.of("this model has latent variables");
    } else if (unknowns > MOST_PARAMETERS) {
      return Optional.of(
          "this model has " + unknowns + " unknowns, and 'quick' suits at most " + MOST_PARAMETERS);
    } else if (target.localCoordinates() > 0 && target.localMoves().isEmpty()) {
      return Optional.of("this model has an unknown for each fix");
    }
    return Optional.empty();
  }

  private MarkovChain active() {
    return onNuts || emulated == null ? nuts : emulated;
  }

  @Override
  public double prepare(RandomGenerator random) {
    double done = active().prepare(random);
    nutsPrepared = onNuts && done >= 1;
    return done;
  }

  @Override
  public void warmUp(int iteration, RandomGenerator random) {
    if (!onNuts) {
      active().warmUp(iteration, random);
    } else if (iteration >= plan.end()) {
      while (!nutsPrepared) {
        prepare(random);
      }
      nuts.warmUp(iteration - plan.end(), random);
    }
  }

  @Override
  public double[] share(int iteration) {
    if (!onNuts) {
      return active().share(iteration);
    }
    return nutsPools(iteration) ? nuts.share(iteration - plan.end()) : new double[0];
  }

  @Override
  public void pool(int iteration, List<double[]> shared) {
    if (!onNuts && emulated != null) {
      emulated.pool(iteration, shared);
      onNuts = iteration == plan.end() && emulated.agreement() < LEAST_AGREEMENT;
    } else if (nutsPools(iteration)) {
      nuts.pool(iteration - plan.end(), shared);
    }
  }

  private boolean nutsPools(int iteration) {
    return nutsPoolings.contains(iteration - plan.end());
  }

  @Override
  public double[] draw(RandomGenerator random) {
    return active().draw(random);
  }

  @Override
  public Map<String, Double> statistics() {
    return active().statistics();
  }

  @Override
  public List<String> notes() {
    if (!onNuts) {
      return List.of();
    }
    String reason = obstacle().orElse("too few of its own proposals would have been accepted");
    String note =
        "The sampler 'quick' fell back to NUTS, because " + reason + ". The draws are still exact.";
    return Stream.concat(Stream.of(note), nuts.notes().stream()).toList();
  }

  @Override
  public void keepIn(Archive archive) {
    onNuts = archive.keep(onNuts);
    nutsPrepared = archive.keep(nutsPrepared);
    if (emulated != null) {
      emulated.keepIn(archive);
    }
    if (onNuts) {
      double[] present = nuts.save().orElseThrow();
      List<double[]> kept = new ArrayList<>(List.of(present));
      archive.keep(kept);
      if (archive.isRestoring()) {
        nuts.restore(kept.get(0));
      }
    }
  }
}

package pcc.mcmc.sampler.archive;

import java.util.Optional;
import pcc.api.sampler.MarkovChain;

/** A Markov chain that saves and restores itself through an {@link Archive}. */
public interface ArchivedMarkovChain extends MarkovChain, Archived {
  @Override
  default Optional<double[]> save() {
    return Optional.of(Archive.save(this));
  }

  @Override
  default void restore(double[] state) {
    Archive.restore(this, state);
  }
}

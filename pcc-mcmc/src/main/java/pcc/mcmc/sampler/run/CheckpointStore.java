package pcc.mcmc.sampler.run;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * Where checkpoints are kept, as named pieces. One small piece is replaced every time; the others
 * hold draws and are written once. Names are lower-case letters, digits and hyphens. Calls come
 * from any thread, one at a time. Sampling resumes from whatever the store holds, so a new fit
 * needs an empty one.
 */
public interface CheckpointStore {
  /** Keeps nothing, and costs nothing. */
  CheckpointStore NONE =
      new CheckpointStore() {
        @Override
        public Optional<byte[]> read(String name) {
          return Optional.empty();
        }

        @Override
        public void write(String name, byte[] bytes) {}

        @Override
        public Duration interval() {
          return ChronoUnit.FOREVER.getDuration();
        }
      };

  /** Returns a piece, if it was ever written. */
  Optional<byte[]> read(String name);

  /** Writes or replaces a piece, whole or not at all. */
  void write(String name, byte[] bytes);

  /** Returns the time between one Markov chain's checkpoints. */
  Duration interval();
}

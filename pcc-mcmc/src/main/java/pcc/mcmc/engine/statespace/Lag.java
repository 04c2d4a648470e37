package pcc.mcmc.engine.statespace;

/** The steps by which a matrix lags behind the present. Together, T = [1 reach; 0 decay]. */
final class Lag {
  /** Undoing T magnifies rounding errors by 1 / decay², so this loses at most two digits. */
  private static final double LEAST_DECAY = 0.1;

  /** How many times a matrix catches up between flushes of vanishing numbers. */
  private static final int FLUSH_EVERY = 8;

  double reach;
  double decay = 1;
  int steps;

  private final int mostSteps;
  private int catches;

  /** Allows a step for each track, so that the lag is about the time between one tag's fixes. */
  Lag(int tracks) {
    mostSteps = tracks;
  }

  void start() {
    reach = 0;
    decay = 1;
    steps = 0;
    catches = 0;
  }

  boolean isTooLong() {
    return decay < LEAST_DECAY || steps > mostSteps;
  }

  /** Notes that a matrix has been brought up to date. */
  void caughtUp(double[][] rows) {
    reach = 0;
    decay = 1;
    steps = 0;
    if (++catches % FLUSH_EVERY == 0) {
      for (double[] row : rows) {
        Blocks.flush(row);
      }
    }
  }
}

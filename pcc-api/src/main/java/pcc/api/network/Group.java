package pcc.api.network;

/**
 * The animals and the time that a network covers. Ties may also be asked for outside that time.
 *
 * @param animals how many there are
 * @param start the time of the first fix
 * @param end the time of the last fix, or a later one if all fixes share one time
 */
public record Group(int animals, double start, double end) {
  /** Returns the time from start to end, which is above zero. */
  public double span() {
    return end - start;
  }
}

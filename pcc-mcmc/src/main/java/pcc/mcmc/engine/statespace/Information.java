package pcc.mcmc.engine.statespace;

/**
 * The reverse pass's matrix N. It may put off a change until it has several to make at once, so an
 * array that it was given must stay as it is until the next {@link #times} or {@link #settle}.
 */
interface Information {
  /** Sets N = 0. */
  void clear();

  /** Sets N = T′ N T. */
  void retreat(double[] t);

  /** Sets out = N g. */
  void times(double[] g, double[] out);

  /** Adds h d′ + d h′, directly after a product. */
  void addCross(Row h, double[] d);

  /** Makes all changes that were put off. */
  void settle();

  /** Returns the entry for state k of track i and state l of track j ≤ i, once settled. */
  double entry(int i, int k, int j, int l);
}

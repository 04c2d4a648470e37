package pcc.mcmc.engine.statespace;

/**
 * The weights h with which an event sees the tracks' positions.
 *
 * @param from the first track whose weight may not be 0
 * @param to the track after the last such
 */
record Row(double[] weights, int from, int to) {
  static Row full(int tracks) {
    return new Row(new double[tracks], 0, tracks);
  }

  static Row unit(int track, int tracks) {
    Row row = new Row(new double[tracks], track, track + 1);
    row.weights[track] = 1;
    return row;
  }
}

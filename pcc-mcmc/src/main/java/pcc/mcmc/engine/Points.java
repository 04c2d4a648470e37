package pcc.mcmc.engine;

/** Where paths are wanted: one animal at each time, in any order, also outside the fixes' span. */
public record Points(int[] animal, double[] time) {
  public int size() {
    return time.length;
  }
}

package pcc.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.network.TieRows;

/**
 * Rows of a latent-space network and their gradient. Rows at one moment share their positions, and
 * a tie that is in two of them is computed once. Positions are measured from the first animal.
 */
final class LatentRows implements TieRows {
  /**
   * Where the tie of two animals is wanted. Use n is at moment[n], and goes to the entries slot[n]
   * and twin[n] of the rows, which may be the same.
   */
  private record Pair(int first, int second, int[] moment, int[] slot, int[] twin) {}

  private final LatentPaths paths;
  private final int animals;
  private final int dimensions;
  private final int[] animal;
  private final BumpsAtTimes bumps;
  private final List<Pair> pairs = new ArrayList<>();

  /** By contrast and animal. */
  private final double[][] loadings;

  /** The scaled weights, by animal and dimension, then term. */
  private final double[][] terms;

  private final double[][] byTerm;

  /** By animal and dimension, then moment. */
  private final double[][] positions;

  private final double[][] byPosition;

  /** A number for each use of one pair. */
  private final double[] work;

  LatentRows(LatentPaths paths, int[] animal, double[] time) {
    this.paths = paths;
    this.animal = animal;
    animals = paths.animals();
    dimensions = paths.dimensions();
    int[] moment = new int[time.length];
    double[] times = new double[time.length];
    int moments = 0;
    for (int row = 0; row < time.length; row++) {
      if (row == 0 || time[row] != time[row - 1]) {
        times[moments++] = time[row];
      }
      moment[row] = moments - 1;
    }
    bumps = new BumpsAtTimes(paths.bumps(), Arrays.copyOf(times, moments));
    int[][] rowsOf = new int[animals][];
    Arrays.setAll(
        rowsOf, i -> IntStream.range(0, time.length).filter(r -> animal[r] == i).toArray());
    loadings = new double[animals - 1][animals];
    for (int i = 0; i < animals - 1; i++) {
      for (int j = 0; j < animals; j++) {
        loadings[i][j] = LatentPaths.loading(i, j) - LatentPaths.loading(i, 0);
        if (j > i && rowsOf[i].length + rowsOf[j].length > 0) {
          pairs.add(pair(i, j, rowsOf[i], rowsOf[j], moment));
        }
      }
    }
    terms = new double[animals * dimensions][bumps.terms()];
    byTerm = new double[terms.length][bumps.terms()];
    positions = new double[terms.length][moments];
    byPosition = new double[terms.length][moments];
    work = new double[time.length];
  }

  /** Merges two animals' rows in order of their moments. */
  private Pair pair(int i, int j, int[] ofI, int[] ofJ, int[] moment) {
    int[][] uses = new int[3][ofI.length + ofJ.length];
    int count = 0;
    for (int a = 0, b = 0; a < ofI.length || b < ofJ.length; count++) {
      int atI = a < ofI.length ? moment[ofI[a]] : Integer.MAX_VALUE;
      int atJ = b < ofJ.length ? moment[ofJ[b]] : Integer.MAX_VALUE;
      int inI = atI <= atJ ? ofI[a++] * animals + j : -1;
      int inJ = atJ <= atI ? ofJ[b++] * animals + i : inI;
      uses[0][count] = Math.min(atI, atJ);
      uses[1][count] = inI < 0 ? inJ : inI;
      uses[2][count] = inJ;
    }
    return new Pair(
        i,
        j,
        Arrays.copyOf(uses[0], count),
        Arrays.copyOf(uses[1], count),
        Arrays.copyOf(uses[2], count));
  }

  private static Parameter varianceOf(int term) {
    return term == 0 ? LatentSpace.BASELINE_VARIANCE : LatentSpace.VARIANCE;
  }

  @Override
  public void evaluate(Values values, double[] latent, double[] ties) {
    scaleTerms(values, latent);
    for (int n = dimensions; n < terms.length; n++) {
      bumps.sum(terms[n], positions[n]);
    }
    for (int row = 0; row < animal.length; row++) {
      ties[row * animals + animal[row]] = 1;
    }
    pairs.forEach(pair -> link(pair, ties));
  }

  private void scaleTerms(Values values, double[] latent) {
    Arrays.stream(terms).forEach(path -> Arrays.fill(path, 0));
    for (int term = 0; term <= paths.bumps().count(); term++) {
      double sd = Math.sqrt(values.get(varianceOf(term)));
      for (int c = 0; c < animals - 1; c++) {
        int at = c * paths.blockSize() + term * dimensions;
        for (int i = c + 1; i < animals; i++) {
          for (int d = 0; d < dimensions; d++) {
            terms[i * dimensions + d][term] += sd * loadings[c][i] * latent[at + d];
          }
        }
      }
    }
  }

  private void link(Pair pair, double[] ties) {
    int[] moment = pair.moment;
    Arrays.fill(work, 0, moment.length, 0);
    for (int d = 0; d < dimensions; d++) {
      double[] first = positions[pair.first * dimensions + d];
      double[] second = positions[pair.second * dimensions + d];
      for (int n = 0; n < moment.length; n++) {
        double difference = first[moment[n]] - second[moment[n]];
        work[n] += difference * difference;
      }
    }
    for (int n = 0; n < moment.length; n++) {
      double tie = paths.link(work[n]);
      ties[pair.slot[n]] = tie;
      ties[pair.twin[n]] = tie;
    }
  }

  @Override
  public void addGradient(
      Values values,
      double[] latent,
      double[] ties,
      double[] tieGradient,
      ParameterGradient gradient,
      double[] latentGradient) {
    Arrays.stream(byPosition).forEach(path -> Arrays.fill(path, 0));
    pairs.forEach(pair -> addPairGradient(pair, ties, tieGradient));
    for (int n = dimensions; n < terms.length; n++) {
      Arrays.fill(byTerm[n], 0);
      bumps.addTransposed(byPosition[n], byTerm[n]);
    }
    for (int term = 0; term <= paths.bumps().count(); term++) {
      addTermGradient(term, values, gradient, latentGradient);
    }
  }

  private void addPairGradient(Pair pair, double[] ties, double[] tieGradient) {
    int[] moment = pair.moment;
    for (int n = 0; n < moment.length; n++) {
      int slot = pair.slot[n];
      double byTie = tieGradient[slot] + (pair.twin[n] == slot ? 0 : tieGradient[pair.twin[n]]);
      work[n] = 2 * byTie * paths.linkSlope(ties[slot]);
    }
    for (int d = 0; d < dimensions; d++) {
      double[] first = positions[pair.first * dimensions + d];
      double[] second = positions[pair.second * dimensions + d];
      double[] byFirst = byPosition[pair.first * dimensions + d];
      double[] bySecond = byPosition[pair.second * dimensions + d];
      for (int n = 0; n < moment.length; n++) {
        int t = moment[n];
        double pull = work[n] * (first[t] - second[t]);
        byFirst[t] += pull;
        bySecond[t] -= pull;
      }
    }
  }

  private void addTermGradient(
      int term, Values values, ParameterGradient gradient, double[] latentGradient) {
    double variance = values.get(varianceOf(term));
    double sd = Math.sqrt(variance);
    for (int c = 0; c < animals - 1; c++) {
      int at = c * paths.blockSize() + term * dimensions;
      for (int i = c + 1; i < animals; i++) {
        for (int d = 0; d < dimensions; d++) {
          latentGradient[at + d] += sd * loadings[c][i] * byTerm[i * dimensions + d][term];
        }
      }
    }
    double byLogSd = 0;
    for (int n = dimensions; n < terms.length; n++) {
      byLogSd += byTerm[n][term] * terms[n][term];
    }
    gradient.add(varianceOf(term), byLogSd / (2 * variance));
  }
}

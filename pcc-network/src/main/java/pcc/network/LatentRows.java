package pcc.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcc.api.Parameter;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.network.TieRows;

/** Rows of a latent-space network and their gradient. Rows at one time share their positions. */
final class LatentRows implements TieRows {
  private final LatentPaths paths;
  private final int animals;
  private final int dimensions;
  private final int active;
  private final int[] animal;

  /** The rows of moment t are firstRow[t] up to firstRow[t + 1]. */
  private final int[] firstRow;

  private final int[] firstKnot;
  private final double[] heights;
  private final double[][] loadings;

  /** For each term, its scaled weight in every coordinate, stored by animal and then dimension. */
  private final double[][] terms;

  private final double[][] byTerm;
  private final double[][] positions;
  private final double[] byPosition;

  LatentRows(LatentPaths paths, int[] animal, double[] time) {
    this.paths = paths;
    this.animal = animal;
    animals = paths.animals();
    dimensions = paths.dimensions();
    active = paths.bumps().active();
    firstRow =
        IntStream.rangeClosed(0, time.length)
            .filter(k -> k == 0 || k == time.length || time[k] != time[k - 1])
            .toArray();
    int moments = firstRow.length - 1;
    heights = new double[moments * active];
    firstKnot = new int[moments];
    Arrays.setAll(firstKnot, t -> paths.bumps().heights(time[firstRow[t]], heights, t * active));
    loadings = new double[animals - 1][animals];
    for (int c = 0; c < animals - 1; c++) {
      for (int i = 0; i < animals; i++) {
        loadings[c][i] = LatentPaths.loading(c, i);
      }
    }
    terms = new double[1 + paths.bumps().count()][animals * dimensions];
    byTerm = new double[terms.length][animals * dimensions];
    positions = new double[moments][animals * dimensions];
    byPosition = new double[animals * dimensions];
  }

  private static Parameter varianceOf(int term) {
    return term == 0 ? LatentSpace.BASELINE_VARIANCE : LatentSpace.VARIANCE;
  }

  @Override
  public void evaluate(Values values, double[] latent, double[] ties) {
    scaleTerms(values, latent);
    for (int t = 0; t < positions.length; t++) {
      double[] position = positions[t];
      System.arraycopy(terms[0], 0, position, 0, position.length);
      for (int k = 0; k < active; k++) {
        addScaled(heights[t * active + k], terms[1 + firstKnot[t] + k], position);
      }
      for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
        int i = animal[row];
        for (int j = 0; j < animals; j++) {
          ties[row * animals + j] = j == i ? 1 : paths.link(squaredDistance(position, i, j));
        }
      }
    }
  }

  private void scaleTerms(Values values, double[] latent) {
    for (int term = 0; term < terms.length; term++) {
      double sd = Math.sqrt(values.get(varianceOf(term)));
      Arrays.fill(terms[term], 0);
      for (int c = 0; c < animals - 1; c++) {
        int at = (c * terms.length + term) * dimensions;
        for (int i = 0; i <= c + 1; i++) {
          for (int d = 0; d < dimensions; d++) {
            terms[term][i * dimensions + d] += sd * loadings[c][i] * latent[at + d];
          }
        }
      }
    }
  }

  private double squaredDistance(double[] position, int i, int j) {
    double sum = 0;
    for (int d = 0; d < dimensions; d++) {
      double difference = position[i * dimensions + d] - position[j * dimensions + d];
      sum += difference * difference;
    }
    return sum;
  }

  @Override
  public void addGradient(
      Values values,
      double[] latent,
      double[] ties,
      double[] tieGradient,
      ParameterGradient gradient,
      double[] latentGradient) {
    for (double[] term : byTerm) {
      Arrays.fill(term, 0);
    }
    for (int t = 0; t < positions.length; t++) {
      Arrays.fill(byPosition, 0);
      for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
        addRowGradient(row, positions[t], ties, tieGradient);
      }
      addScaled(1, byPosition, byTerm[0]);
      for (int k = 0; k < active; k++) {
        addScaled(heights[t * active + k], byPosition, byTerm[1 + firstKnot[t] + k]);
      }
    }
    for (int term = 0; term < terms.length; term++) {
      addTermGradient(term, values, gradient, latentGradient);
    }
  }

  private void addRowGradient(int row, double[] position, double[] ties, double[] tieGradient) {
    int i = animal[row];
    for (int j = 0; j < animals; j++) {
      if (j != i) {
        double slope =
            2 * tieGradient[row * animals + j] * paths.linkSlope(ties[row * animals + j]);
        for (int d = 0; d < dimensions; d++) {
          double pull = slope * (position[i * dimensions + d] - position[j * dimensions + d]);
          byPosition[i * dimensions + d] += pull;
          byPosition[j * dimensions + d] -= pull;
        }
      }
    }
  }

  private void addTermGradient(
      int term, Values values, ParameterGradient gradient, double[] latentGradient) {
    double variance = values.get(varianceOf(term));
    double sd = Math.sqrt(variance);
    for (int c = 0; c < animals - 1; c++) {
      int at = (c * terms.length + term) * dimensions;
      for (int i = 0; i <= c + 1; i++) {
        for (int d = 0; d < dimensions; d++) {
          latentGradient[at + d] += sd * loadings[c][i] * byTerm[term][i * dimensions + d];
        }
      }
    }
    double byLogSd = 0;
    for (int n = 0; n < byPosition.length; n++) {
      byLogSd += byTerm[term][n] * terms[term][n];
    }
    gradient.add(varianceOf(term), byLogSd / (2 * variance));
  }

  private static void addScaled(double factor, double[] from, double[] to) {
    for (int n = 0; n < to.length; n++) {
      to[n] += factor * from[n];
    }
  }
}

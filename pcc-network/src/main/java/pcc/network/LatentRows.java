package pcc.network;

import static pcc.network.Bumps.NEAREST;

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
  private final int[] animal;

  /** The rows of moment t are firstRow[t] up to firstRow[t + 1]. */
  private final int[] firstRow;

  private final int[] firstKnot;
  private final double[] heights;
  private final double[][] loadings;

  /** The room for one coordinate's terms: the baseline, then at least nine knots. */
  private final int stride;

  /** The scaled weights, by animal, then dimension, then term. */
  private final double[] terms;

  private final double[] byTerm;
  private final double[][] positions;
  private final double[] byPosition;

  LatentRows(LatentPaths paths, int[] animal, double[] time) {
    this.paths = paths;
    this.animal = animal;
    animals = paths.animals();
    dimensions = paths.dimensions();
    firstRow =
        IntStream.rangeClosed(0, time.length)
            .filter(k -> k == 0 || k == time.length || time[k] != time[k - 1])
            .toArray();
    int moments = firstRow.length - 1;
    heights = new double[moments * NEAREST];
    firstKnot = new int[moments];
    Arrays.setAll(firstKnot, t -> paths.bumps().heights(time[firstRow[t]], heights, t * NEAREST));
    loadings = new double[animals - 1][animals];
    for (int c = 0; c < animals - 1; c++) {
      for (int i = 0; i < animals; i++) {
        loadings[c][i] = LatentPaths.loading(c, i);
      }
    }
    stride = 1 + Math.max(NEAREST, paths.bumps().count());
    terms = new double[animals * dimensions * stride];
    byTerm = new double[terms.length];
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
      locate(t, position);
      for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
        int i = animal[row];
        for (int j = 0; j < animals; j++) {
          ties[row * animals + j] = j == i ? 1 : paths.link(squaredDistance(position, i, j));
        }
      }
    }
  }

  /** Sums the baseline and the nine bumps, written out because short loops run slowly. */
  private void locate(int t, double[] position) {
    double h0 = heights[NEAREST * t];
    double h1 = heights[NEAREST * t + 1];
    double h2 = heights[NEAREST * t + 2];
    double h3 = heights[NEAREST * t + 3];
    double h4 = heights[NEAREST * t + 4];
    double h5 = heights[NEAREST * t + 5];
    double h6 = heights[NEAREST * t + 6];
    double h7 = heights[NEAREST * t + 7];
    double h8 = heights[NEAREST * t + 8];
    for (int n = 0, at = firstKnot[t]; n < position.length; n++, at += stride) {
      position[n] =
          terms[n * stride]
              + (h0 * terms[at + 1] + h1 * terms[at + 2] + h2 * terms[at + 3])
              + (h3 * terms[at + 4] + h4 * terms[at + 5] + h5 * terms[at + 6])
              + (h6 * terms[at + 7] + h7 * terms[at + 8] + h8 * terms[at + 9]);
    }
  }

  /** The transpose of {@link #locate}. */
  private void spread(int t) {
    double h0 = heights[NEAREST * t];
    double h1 = heights[NEAREST * t + 1];
    double h2 = heights[NEAREST * t + 2];
    double h3 = heights[NEAREST * t + 3];
    double h4 = heights[NEAREST * t + 4];
    double h5 = heights[NEAREST * t + 5];
    double h6 = heights[NEAREST * t + 6];
    double h7 = heights[NEAREST * t + 7];
    double h8 = heights[NEAREST * t + 8];
    for (int n = 0, at = firstKnot[t]; n < byPosition.length; n++, at += stride) {
      double slope = byPosition[n];
      byTerm[n * stride] += slope;
      byTerm[at + 1] += h0 * slope;
      byTerm[at + 2] += h1 * slope;
      byTerm[at + 3] += h2 * slope;
      byTerm[at + 4] += h3 * slope;
      byTerm[at + 5] += h4 * slope;
      byTerm[at + 6] += h5 * slope;
      byTerm[at + 7] += h6 * slope;
      byTerm[at + 8] += h7 * slope;
      byTerm[at + 9] += h8 * slope;
    }
  }

  private void scaleTerms(Values values, double[] latent) {
    Arrays.fill(terms, 0);
    for (int term = 0; term <= paths.bumps().count(); term++) {
      double sd = Math.sqrt(values.get(varianceOf(term)));
      for (int c = 0; c < animals - 1; c++) {
        int at = c * paths.blockSize() + term * dimensions;
        for (int i = 0; i <= c + 1; i++) {
          for (int d = 0; d < dimensions; d++) {
            terms[(i * dimensions + d) * stride + term] += sd * loadings[c][i] * latent[at + d];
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
    Arrays.fill(byTerm, 0);
    for (int t = 0; t < positions.length; t++) {
      Arrays.fill(byPosition, 0);
      for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
        addRowGradient(row, positions[t], ties, tieGradient);
      }
      spread(t);
    }
    for (int term = 0; term <= paths.bumps().count(); term++) {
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
      int at = c * paths.blockSize() + term * dimensions;
      for (int i = 0; i <= c + 1; i++) {
        for (int d = 0; d < dimensions; d++) {
          latentGradient[at + d] +=
              sd * loadings[c][i] * byTerm[(i * dimensions + d) * stride + term];
        }
      }
    }
    double byLogSd = 0;
    for (int n = 0; n < byPosition.length; n++) {
      byLogSd += byTerm[n * stride + term] * terms[n * stride + term];
    }
    gradient.add(varianceOf(term), byLogSd / (2 * variance));
  }
}

package pcc.network;

import java.util.Arrays;
import pcc.api.ParameterGradient;
import pcc.api.Values;
import pcc.api.data.Cells;
import pcc.api.network.Network;
import pcc.api.network.TieRows;

/** The ties of {@link Proximity}. They are all 0 until the distances have been learnt. */
record ProximityTies(Cells cells, int animals) implements Network {
  /** Beyond so many reaches, a tie is lost in the rounding of an animal's tie to itself. */
  private static final double FAR = 37;

  @Override
  public double tie(int i, int j, double time, Values values, double[] latent) {
    double[] distances = values.learnt();
    return distances.length == 0
        ? 0
        : values.get(Proximity.CEILING)
            * fade(
                distances[PairDistances.index(cells.at(time), i, j, animals)]
                    / values.get(Proximity.REACH));
  }

  private static double fade(double reaches) {
    return reaches < FAR ? Math.exp(-reaches) : 0;
  }

  @Override
  public boolean isStepwise() {
    return true;
  }

  @Override
  public TieRows rows(int count, int[] animal, double[] time) {
    return new Rows(animal, Arrays.stream(time).mapToInt(cells::at).toArray(), animals);
  }

  private record Rows(int[] animal, int[] cell, int animals) implements TieRows {
    @Override
    public void evaluate(Values values, double[] latent, double[] ties) {
      double[] distances = values.learnt();
      double ceiling = values.get(Proximity.CEILING);
      double rate = 1 / values.get(Proximity.REACH);
      for (int k = 0; k < animal.length; k++) {
        int i = animal[k];
        for (int j = 0; j < animals; j++) {
          // Where the rows of all animals follow one another, the earlier ones have this tie.
          int twin = k - i + j;
          if (j < i && twin >= 0 && animal[twin] == j && cell[twin] == cell[k]) {
            ties[k * animals + j] = ties[twin * animals + i];
          } else if (j == i || distances.length == 0) {
            ties[k * animals + j] = j == i ? 1 : 0;
          } else {
            ties[k * animals + j] =
                ceiling * fade(rate * distances[PairDistances.index(cell[k], i, j, animals)]);
          }
        }
      }
    }

    /** ∂w/∂ceiling = w / ceiling, and ∂w/∂reach = w d / reach². */
    @Override
    public void addGradient(
        Values values,
        double[] latent,
        double[] ties,
        double[] tieGradient,
        ParameterGradient gradient,
        double[] latentGradient) {
      double[] distances = values.learnt();
      double byLogCeiling = 0;
      double byRate = 0;
      for (int k = 0; k < animal.length && distances.length > 0; k++) {
        for (int j = 0; j < animals; j++) {
          if (j != animal[k]) {
            double byLogTie = tieGradient[k * animals + j] * ties[k * animals + j];
            byLogCeiling += byLogTie;
            byRate -= byLogTie * distances[PairDistances.index(cell[k], animal[k], j, animals)];
          }
        }
      }
      double reach = values.get(Proximity.REACH);
      gradient.add(Proximity.CEILING, byLogCeiling / values.get(Proximity.CEILING));
      gradient.add(Proximity.REACH, -byRate / (reach * reach));
    }
  }
}

package pcc.mcmc.engine.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Mixer;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/**
 * The {@link GridCovariance} of an integrator, mixers and then a smoother, with a short cut to its
 * entries. Point k is Σ_m r_k(m) · x(t_m), where x holds the animals' own walks, t_m is the time of
 * node m from the earliest fix, and r_k(m) is the smoother's weight times the mixers' row. A walk
 * has covariance v₀ + ½ σ² (|s| + |t| − |s − t|), and |s − t| = s − t + 2 (t − s)₊, so
 *
 * <pre>
 * K_kl = v₀ S_k · S_l + ½ σ² ((A_k − T_k) · S_l + S_k · (A_l + T_l)) − σ² Σ_m r_k(m) · h_l(m)</pre>
 *
 * <p>where S, T and A sum r times 1, t and |t|, and h_l(m) = Σ_n r_l(n) (t_n − t_m)₊. The last term
 * vanishes where k's nodes all follow l's, so only points whose weights overlap need the grid.
 */
final class SmoothedWalks implements PathCovariance {
  private static final int BLOCK = 96;

  private final GridCovariance general;
  private final int smoother;
  private final int animals;
  private final int[] animal;
  private final double[] time;
  private final Bands bands;

  /** Carries one column for each animal through the mixers, at the nodes. */
  private final Pipeline mixers;

  /** The weight of walk a in animal i at node m, at [i][a][m]. */
  private final double[][][] blend;

  /** For each point, S and then A − T and A + T, or null until it is wanted. */
  private final double[] @Nullable [] sums;

  /** For the selected columns, animal i's row of the mixers times −σ² h(m), at [i][m]. */
  private final double[][][] ramps;

  private final RowPool pool = new RowPool();
  private final double[] weights;
  private @Nullable State state;
  private boolean generalIsCurrent;

  static boolean suits(Chain chain) {
    List<Chain.Link> links = chain.links();
    return links.size() > 2
        && links.get(0).kernel() instanceof Integrator
        && links.subList(1, links.size() - 1).stream()
            .allMatch(link -> link.kernel() instanceof Mixer)
        && chain.last().smoother().isPresent();
  }

  SmoothedWalks(Chain chain, Grid grid, Points points) {
    general = new GridCovariance(chain, grid, points);
    smoother = chain.last().index();
    animals = grid.animals();
    animal = points.animal();
    time = Arrays.stream(grid.nodes()).map(node -> node - grid.node(grid.origin())).toArray();
    bands = new Bands(chain.last().shapes(), grid, Grid.Basis.NODES, points);
    Points nodes = Points.everyone(grid.nodes(), animals);
    mixers = new Pipeline(nodes.size());
    for (Chain.Link mixer : chain.links().subList(1, smoother)) {
      mixers.append(new MixerSignal(mixer, mixers.output(), nodes));
    }
    blend = new double[animals][animals][time.length];
    sums = new double[points.size()][];
    ramps = new double[animals][time.length][];
    weights = new double[Math.max(time.length, 3 * animals)];
  }

  @Override
  public void update(State newState) {
    state = newState;
    generalIsCurrent = false;
    bands.update(newState.kernels().get(smoother));
    Arrays.fill(sums, null);
    mixers.update(newState);
    mixers.reset(animals);
    for (int row = 0; row < mixers.source().size(); row++) {
      mixers.source().write(row)[row % animals] = 1;
    }
    for (int row = 0; row < mixers.source().size(); row++) {
      double[] shares = mixers.output().value(row);
      for (int a = 0; a < animals; a++) {
        blend[row % animals][a][row / animals] = shares[a];
      }
    }
  }

  private double[] sums(int point) {
    double[] found = sums[point];
    if (found == null) {
      found = new double[3 * animals];
      Band band = bands.at(point);
      for (int a = 0; a < animals; a++) {
        double[] shares = blend[animal[point]][a];
        double total = 0;
        double signed = 0;
        double absolute = 0;
        for (int m = band.first(); m < band.end(); m++) {
          double weight = band.weights()[m - band.first()] * shares[m];
          total += weight;
          signed += weight * time[m];
          absolute += weight * Math.abs(time[m]);
        }
        found[a] = total;
        found[animals + a] = absolute - signed;
        found[2 * animals + a] = absolute + signed;
      }
      sums[point] = found;
    }
    return found;
  }

  @Override
  public int blockWidth() {
    return BLOCK;
  }

  @Override
  public IntFunction<double[]> columns(int from, int to) {
    return new Columns(from, to)::row;
  }

  /** Some columns, whose h is found from their last node backwards, as far as rows need it. */
  private final class Columns {
    private final int from;
    private final int count;
    private final Band[] own;
    private final double noise = Objects.requireNonNull(state).noiseVariance();
    private final double initial =
        Objects.requireNonNull(state).kernels().get(0).get(Integrator.INITIAL_VARIANCE);

    /** The columns' sums, with one row for each entry. */
    private final double[][] across;

    /** Each column's weight on the node reached, in the row of its animal. */
    private final double[][] atNode;

    private final double[][] h;
    private final double[][] slope;
    private final double[] row;
    private final int first;
    private final int last;
    private int reached;

    Columns(int from, int to) {
      this.from = from;
      count = to - from;
      own = new Band[count];
      Arrays.setAll(own, c -> bands.at(from + c));
      first = Arrays.stream(own).mapToInt(Band::first).min().orElseThrow();
      last = Arrays.stream(own).mapToInt(Band::end).max().orElseThrow() - 1;
      reached = last;
      across = new double[3 * animals][count];
      for (int e = 0; e < across.length; e++) {
        for (int c = 0; c < count; c++) {
          across[e][c] = sums(from + c)[e];
        }
      }
      atNode = new double[animals][count];
      h = new double[animals][count];
      slope = new double[animals][count];
      row = new double[count];
      for (double[][] ofAnimal : ramps) {
        for (int m = 0; m < time.length; m++) {
          if (ofAnimal[m] != null) {
            pool.giveBack(ofAnimal[m]);
            ofAnimal[m] = null;
          }
        }
      }
    }

    double[] row(int point) {
      Band band = bands.at(point);
      // A point before all the columns takes the part of l, and the last term again vanishes.
      boolean before = band.end() <= first;
      double[] its = sums(point);
      for (int a = 0; a < animals; a++) {
        weights[a] = initial * its[a] + noise / 2 * its[(before ? 2 : 1) * animals + a];
        weights[animals + a] = before ? noise / 2 * its[a] : 0;
        weights[2 * animals + a] = before ? 0 : noise / 2 * its[a];
      }
      Arrays.fill(row, 0);
      Vectors.addCombination(row, weights, across, 0, 3 * animals, count);
      if (!before && band.first() < last) {
        while (reached > band.first()) {
          stepBack();
        }
        int end = Math.min(band.end(), last);
        System.arraycopy(band.weights(), 0, weights, band.first(), end - band.first());
        Vectors.addCombination(row, weights, ramps[animal[point]], band.first(), end, count);
      }
      return row;
    }

    private void stepBack() {
      for (int c = 0; c < count; c++) {
        double[] band = own[c].weights();
        int place = reached - own[c].first();
        atNode[animal[from + c]][c] = place >= 0 && place < band.length ? band[place] : 0;
      }
      int m = --reached;
      for (int a = 0; a < animals; a++) {
        for (int i = 0; i < animals; i++) {
          weights[i] = blend[i][a][m + 1];
        }
        Vectors.addCombination(slope[a], weights, atNode, 0, animals, count);
        Vectors.addScaled(h[a], time[m + 1] - time[m], slope[a], count);
      }
      for (int i = 0; i < animals; i++) {
        for (int a = 0; a < animals; a++) {
          weights[a] = -noise * blend[i][a][m];
        }
        ramps[i][m] = pool.take(count);
        Vectors.addCombination(ramps[i][m], weights, h, 0, animals, count);
      }
    }
  }

  private GridCovariance general() {
    if (!generalIsCurrent) {
      general.update(Objects.requireNonNull(state));
      generalIsCurrent = true;
    }
    return general;
  }

  @Override
  public double[] times(double[] planar) {
    return general().times(planar);
  }

  @Override
  public double[] draw(RandomGenerator random) {
    return general().draw(random);
  }

  @Override
  public void addGradient(double[][] byEntry, Gradient gradient) {
    general().addGradient(byEntry, gradient);
  }
}

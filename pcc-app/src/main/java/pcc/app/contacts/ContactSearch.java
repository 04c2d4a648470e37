package pcc.app.contacts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.app.results.Sample;
import pcc.app.tracks.Pair;
import pcc.app.words.Sizes;
import pcc.mcmc.model.ConditionalPaths;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.Seeds;

/**
 * Finds every pair's contacts. Given a posterior state, the difference of two positions is normal,
 * so its chance of lying in the disc is exact. That is averaged over the states.
 */
final class ContactSearch {
  static final int JOINT_DRAWS = 200;

  /** The rest of the heap is left to the fit, the collector and Java itself. */
  private static final double USABLE_SHARE = 0.7;

  private final Sample states;
  private final ContactTimes times;
  private final Points points;
  private final Disc disc;
  private final List<PairContacts> pairs;

  ContactSearch(Sample states, ContactTimes times, double within) {
    this.states = states;
    this.times = times;
    points = times.points();
    disc = new Disc(within);
    pairs = times.pairs().stream().map(pair -> new PairContacts(pair, times, JOINT_DRAWS)).toList();
  }

  /** Runs once, and tells {@code progress} how many states are done. */
  List<PairContacts> run(long seed, int threads, IntConsumer progress) {
    AtomicInteger done = new AtomicInteger();
    states.forEachDraw(
        points,
        affordable(threads),
        (paths, state) -> {
          addProbabilities(paths);
          for (int draw = state; draw < JOINT_DRAWS; draw += states.size()) {
            addDraw(paths.draw(Seeds.stream(seed, "contact draw", draw)));
          }
          synchronized (done) {
            progress.accept(done.incrementAndGet());
          }
        });
    return pairs;
  }

  /** Returns how many threads can each hold an engine with all the points, or refuses. */
  private int affordable(int threads) {
    double shared = pairs.stream().mapToDouble(PairContacts::count).sum() * Integer.BYTES;
    // A point keeps its covariance with every animal's state. Ellipses tie x to y, and double both.
    Model model = states.unknowns().model();
    double perPoint = 400 + 40.0 * model.animals() * (model.errors().isCircular() ? 1 : 4);
    double each = (double) states.route().bytesPerThread() + points.size() * perPoint;
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (shared + each > USABLE_SHARE * heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "contacts at %,d times need about %s of memory, and Java may use %s; use a longer"
                  + " --every, take one period at a time with --at, or raise -Xmx in PCC_JAVA_OPTS",
              times.size(),
              Sizes.format((shared + each) / USABLE_SHARE),
              Sizes.format(heap)));
    }
    return (int) Math.min(threads, (USABLE_SHARE * heap - shared) / each);
  }

  private void addProbabilities(ConditionalPaths paths) {
    double[] means = paths.means();
    double[] own = paths.covariances();
    double[] deviations = new double[points.size()];
    Arrays.setAll(
        deviations, k -> Math.sqrt(Disc.major(own[3 * k], own[3 * k + 1], own[3 * k + 2])));
    // However two animals are correlated, their difference deviates by at most the sum of theirs.
    List<BitSet> near =
        pairs.stream()
            .map(pair -> select(pair, (a, b) -> isNear(means, a, b, deviations[a] + deviations[b])))
            .toList();
    int[] first = pointsOf(near, true);
    int[] second = pointsOf(near, false);
    double[] cross = paths.covariances(first, second);
    int k = 0;
    for (int n = 0; n < pairs.size(); n++) {
      PairContacts pair = pairs.get(n);
      for (int t = near.get(n).nextSetBit(0); t >= 0; t = near.get(n).nextSetBit(t + 1), k++) {
        int a = first[k];
        int b = second[k];
        double probability =
            disc.probability(
                means[2 * a] - means[2 * b],
                means[2 * a + 1] - means[2 * b + 1],
                Math.max(0, own[3 * a] + own[3 * b] - 2 * cross[3 * k]),
                own[3 * a + 1] + own[3 * b + 1] - 2 * cross[3 * k + 1],
                Math.max(0, own[3 * a + 2] + own[3 * b + 2] - 2 * cross[3 * k + 2]));
        if (Double.isNaN(probability)) {
          throw new BadInputException(
              "the model gives a position that is not a number, so contacts cannot be judged;"
                  + " look for parameters of extreme size, and fit again");
        } else if (probability > 0) {
          pair.add(pair.start() + t, probability / states.size());
        }
      }
    }
  }

  private boolean isNear(double[] at, int a, int b, double deviation) {
    return !disc.excludes(at[2 * a] - at[2 * b], at[2 * a + 1] - at[2 * b + 1], deviation);
  }

  private void addDraw(double[] at) {
    for (PairContacts pair : pairs) {
      pair.addDraw(select(pair, (a, b) -> isNear(at, a, b, 0)));
    }
  }

  private interface PointPairTest {
    boolean holds(int first, int second);
  }

  /** Returns which of a pair's shared times pass a test of their two points. */
  private BitSet select(PairContacts contacts, PointPairTest test) {
    int a = times.point(contacts.pair().first(), contacts.start());
    int b = times.point(contacts.pair().second(), contacts.start());
    BitSet selected = new BitSet();
    for (int t = contacts.count() - 1; t >= 0; t--) {
      if (test.holds(a + t, b + t)) {
        selected.set(t);
      }
    }
    return selected;
  }

  /** Returns the points of the first or second animal at the selected times, pair after pair. */
  private int[] pointsOf(List<BitSet> selected, boolean first) {
    return IntStream.range(0, pairs.size())
        .flatMap(
            n -> {
              Pair pair = pairs.get(n).pair();
              int point = times.point(first ? pair.first() : pair.second(), times.start(pair));
              return selected.get(n).stream().map(t -> point + t);
            })
        .toArray();
  }
}

package pcc.app.run;

import pcc.api.BadInputException;
import pcc.api.sampler.Sampler;
import pcc.app.assembly.Assembly;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.words.Sizes;

/** Rough sizes of a fit in memory and on disk, known before it starts. */
public record Footprint(Assembly assembly) {

  /** The rest of the heap is left to the tracks, the collector and Java itself. */
  private static final double USABLE_SHARE = 0.8;

  /** Draws of each Markov chain that are allowed for when the sampler decides. */
  private static final int TYPICAL_DRAWS = 500;

  /** Returns the message for a fit that ran out of memory after all. */
  public static String outOfMemory() {
    return "Java ran out of its " + Sizes.format(heap()) + " of memory. " + remedies(2 * heap());
  }

  /** Returns whether sampling, and then the results, fit in memory. */
  boolean fits() {
    return memory() <= USABLE_SHARE * heap();
  }

  /** Refuses a fit that cannot fit in memory, and says what would. */
  void requireMemory() {
    if (!fits()) {
      throw new BadInputException(shortage());
    }
  }

  /** Refuses more draws than {@link PositionsFile} can hold. */
  void requireSavableDraws() {
    if (draws() > PositionsFile.MAX_BYTES) {
      throw new BadInputException(
          "the draws would take %s, and a run folder holds at most %s of them; ask for fewer 'draws' or 'chains'"
              .formatted(Sizes.format(draws()), Sizes.format(PositionsFile.MAX_BYTES)));
    }
  }

  /** Refuses a model of which even one likelihood cannot fit in memory. */
  void requireEngineMemory() {
    if (engine() > USABLE_SHARE * heap()) {
      throw new BadInputException(shortage());
    }
  }

  String shortage() {
    return "this model needs about %s of memory (%s for each %s engine, %s for draws, %s for predictions), and Java may use %s. %s"
        .formatted(
            Sizes.format(memory() / USABLE_SHARE),
            Sizes.format(engine()),
            assembly.route().engine(),
            Sizes.format(draws()),
            Sizes.format(predictions()),
            Sizes.format(heap()),
            remedies(memory() / USABLE_SHARE));
  }

  private static String remedies(double wanted) {
    return "Use fewer fixes ('thin', 'from' and 'to', or fewer 'animals'), fewer 'chains' or"
        + " 'draws', a longer 'predict.every', or 'sampler: laplace' with 'chains: 1'. If 'pcc"
        + " check' shows the dense engine, the kernel order brownian, inertial, social needs far"
        + " less. If the machine has the memory, set PCC_JAVA_OPTS=-Xmx"
        + (long) Math.ceil(1.2 * wanted / 1024 / Sizes.MEGABYTE)
        + "g.";
  }

  /** Returns how many threads can each have an engine while the results are computed. */
  int affordableThreads(int wanted) {
    double spare = USABLE_SHARE * heap() - draws() - predictions();
    return (int) Math.max(1, Math.min(wanted, spare / Math.max(1, engine())));
  }

  /** Each Markov chain has its own engine, and the draws are copied once when they are saved. */
  double memory() {
    return draws() + Math.max(chains() * engine() + draws(), engine() + predictions());
  }

  /** The draws are there twice until the checkpoint goes. A row of a table takes some 50 bytes. */
  double disk() {
    int animals = assembly.model().animals();
    double pairRows = (animals - 1.0) * Math.max(points(), Results.overviewPoints(animals));
    double rows =
        (Paths.jointDraws(assembly.model(), points()) + 2.0) * points()
            + pairRows
            + 3.0 * assembly.model().fixes().size();
    return 2 * draws() + 50 * rows + Sizes.MEGABYTE;
  }

  private double engine() {
    return (double) assembly.route().bytesPerThread();
  }

  private int chains() {
    return assembly.isFixed() ? 1 : assembly.sampler().values().get(Sampler.CHAINS);
  }

  private double drawCount() {
    return (double) chains()
        * assembly.sampler().values().find(Sampler.DRAWS).orElse(TYPICAL_DRAWS);
  }

  private double draws() {
    return drawCount() * Double.BYTES * assembly.unknowns().dimension();
  }

  private int points() {
    return assembly.points().size();
  }

  private double predictions() {
    return Results.bytes(assembly.model(), points(), assembly.isFixed() ? 1 : drawCount());
  }

  private static double heap() {
    return (double) Runtime.getRuntime().maxMemory();
  }
}

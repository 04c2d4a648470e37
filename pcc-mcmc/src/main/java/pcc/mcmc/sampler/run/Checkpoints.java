package pcc.mcmc.sampler.run;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pcc.api.BadInputException;

/**
 * Saves and restores a fit. A checkpoint holds a snapshot of each Markov chain from any moment of
 * one round, so no thread waits for another. Draws go into pages that are written once when full;
 * only the rest are written again.
 */
final class Checkpoints {
  /** Raise this whenever a built-in sampler's saved state or the layout here changes. */
  private static final int FORMAT = 1;

  private static final String STATE = "state";
  private static final int NUMBERS_PER_PAGE = 1 << 17;

  private final CheckpointStore store;
  private final String identity;
  private final List<MarkovChainRun> runs;
  private final int drawsPerPage;
  private final byte[][] snapshots;
  private final int[] pages;
  private final long[] savedAt;
  private Round round = new Round(0, 0);
  private boolean enabled;

  /** Only a checkpoint with the same {@code identity} can be restored. */
  Checkpoints(CheckpointStore store, String identity, List<MarkovChainRun> runs) {
    this.store = store;
    this.identity = FORMAT + identity;
    this.runs = runs;
    drawsPerPage = 1 + NUMBERS_PER_PAGE / Math.max(1, runs.get(0).dimension());
    snapshots = new byte[runs.size()][];
    pages = new int[runs.size()];
    savedAt = new long[runs.size()];
    Arrays.fill(savedAt, System.nanoTime());
    enabled = !store.equals(CheckpointStore.NONE);
  }

  /** Starts a round, while no Markov chain is running. */
  synchronized void begin(Round next) {
    round = next;
    runs.forEach(this::snapshot);
  }

  /** Saves a Markov chain from its own thread, with the others' latest snapshots. */
  synchronized void saveIfDue(MarkovChainRun run) {
    if (enabled && System.nanoTime() - savedAt[run.index()] >= store.interval().toNanos()) {
      snapshot(run);
      write();
      savedAt[run.index()] = System.nanoTime();
    }
  }

  /** Saves the finished fit, so that an interruption of what follows loses no draws. */
  synchronized void finish(Round last) {
    begin(last);
    write();
  }

  private void snapshot(MarkovChainRun run) {
    Optional<double[]> state = enabled ? run.chain().save() : Optional.empty();
    enabled = state.isPresent();
    if (state.isEmpty()) {
      return;
    }
    int c = run.index();
    List<double[]> draws = run.draws();
    for (; (pages[c] + 1) * drawsPerPage <= draws.size(); pages[c]++) {
      List<double[]> page = draws.subList(pages[c] * drawsPerPage, (pages[c] + 1) * drawsPerPage);
      store.write(pageName(c, pages[c]), Pieces.encode(out -> Pieces.writeRows(out, page)));
    }
    snapshots[c] =
        Pieces.encode(
            out -> {
              run.writeCounts(out);
              out.writeInt(pages[c]);
              Pieces.writeRows(out, draws.subList(pages[c] * drawsPerPage, draws.size()));
              Pieces.writeRows(out, List.of(state.get()));
            });
  }

  private void write() {
    if (!enabled) {
      return;
    }
    store.write(
        STATE,
        Pieces.encode(
            out -> {
              out.writeUTF(identity);
              out.writeInt(round.poolings());
              out.writeInt(round.draws());
              for (byte[] snapshot : snapshots) {
                out.writeInt(snapshot.length);
                out.write(snapshot);
              }
            }));
  }

  /** Puts the Markov chains as the store has them, and returns their round, if it has them. */
  synchronized Optional<Round> restore() {
    Optional<byte[]> state = store.read(STATE);
    if (state.isEmpty()) {
      return Optional.empty();
    }
    try (DataInputStream in = Pieces.open(state.get())) {
      if (!in.readUTF().equals(identity)) {
        throw new IOException("it is from another model, seed, sampler or version of pcc");
      }
      Round restored = new Round(in.readInt(), in.readInt());
      for (MarkovChainRun run : runs) {
        restore(run, Pieces.open(in.readNBytes(in.readInt())));
      }
      return Optional.of(restored);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot resume from the checkpoint, because " + e.getMessage() + "; start the fit again",
          e);
    }
  }

  private void restore(MarkovChainRun run, DataInputStream in) throws IOException {
    int c = run.index();
    run.readCounts(in);
    pages[c] = in.readInt();
    for (int page = 0; page < pages[c]; page++) {
      String name = pageName(c, page);
      byte[] piece = store.read(name).orElseThrow(() -> new IOException(name + " is missing"));
      run.draws().addAll(Pieces.readRows(Pieces.open(piece)));
    }
    run.draws().addAll(Pieces.readRows(in));
    run.chain().restore(Pieces.readRows(in).get(0));
  }

  private static String pageName(int chain, int page) {
    return "draws-" + (chain + 1) + "-" + (page + 1);
  }
}

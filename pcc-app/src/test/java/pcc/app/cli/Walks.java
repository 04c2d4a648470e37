package pcc.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Small made-up track files. */
public final class Walks {
  /** Options for a fit that ends quickly, whether or not it has converged. */
  public static final List<String> BRIEF =
      List.of(
          "--set",
          "sampler={nuts: {warmup: 30, draws: 20, max-depth: 4}}",
          "--set",
          "predict.every=2");

  /** Spells one fix as the cells after its animal. */
  public interface Row {
    String cells(double time, double x, double y);
  }

  private Walks() {}

  /** Writes hourly fixes of random walks, in metres, for animals named A, B and so on. */
  public static Path write(Path file, int animals, int fixes) throws IOException {
    return write(file, animals, fixes, "time,x,y", (time, x, y) -> time + "," + x + "," + y);
  }

  /** Writes the same walks in another spelling. */
  public static Path write(Path file, int animals, int fixes, String header, Row row)
      throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("id," + header + "\n");
    for (int animal = 0; animal < animals; animal++) {
      double x = 300 * animal;
      double y = 0;
      for (int k = 0; k < fixes; k++) {
        x += Math.rint(100 * random.nextGaussian());
        y += Math.rint(100 * random.nextGaussian());
        text.append((char) ('A' + animal)).append(',');
        text.append(row.cells(k + 0.125 * animal, x, y)).append('\n');
      }
    }
    return Files.writeString(file, text);
  }
}

package pcc.app.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import pcc.app.cli.Cli;

/**
 * The models that are timed: on the reference data if it is there, or else simulated at its size.
 */
record Workloads(Path folder) {
  private static final Path SHARED = Cli.ROOT.resolve("../shared").normalize();

  static boolean hasReferenceData() {
    return Files.exists(SHARED.resolve("data/caribou.csv"));
  }

  /**
   * Returns B in milliseconds: by OpenBLAS if the script is there, or else the same sums by EJML.
   */
  static double baseline() throws IOException {
    if (hasReferenceData()) {
      Process script =
          new ProcessBuilder("python3", SHARED.resolve("bench/baseline.py").toString()).start();
      return Double.parseDouble(
          new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }
    DMatrixRMaj kernels = RandomMatrices_DDRM.rectangle(700, 2000, new Random(1));
    return IntStream.range(0, 7)
        .mapToDouble(
            run -> {
              long start = System.nanoTime();
              DMatrixRMaj covariance = CommonOps_DDRM.identity(700);
              CommonOps_DDRM.multAddTransB(kernels, kernels, covariance);
              DecompositionFactory_DDRM.chol(700, true).decompose(covariance);
              return (System.nanoTime() - start) / 1e6;
            })
        .sorted()
        .toArray()[3];
  }

  Path pod(String more) throws IOException {
    return model(hasReferenceData() ? SHARED.resolve("data/pod.csv") : simulated(4, 175), "", more);
  }

  Path deer() throws IOException {
    return model(hasReferenceData() ? SHARED.resolve("data/deer.csv") : simulated(2, 560), "", "");
  }

  Path goats() throws IOException {
    return hasReferenceData()
        ? model(
            IntStream.rangeClosed(1, 6)
                .mapToObj(k -> SHARED.resolve("data/goats/0" + k + ".csv"))
                .toList(),
            ", thin: 15s",
            "")
        : herd(6, 240, "");
  }

  Path february() throws IOException {
    return hasReferenceData()
        ? model(SHARED.resolve("data/caribou.csv"), ", from: 2017-02-01, to: 2017-03-01", "")
        : herd(10, 330, "");
  }

  Path winter(String more) throws IOException {
    return hasReferenceData()
        ? model(SHARED.resolve("data/caribou.csv"), "", more)
        : herd(10, 1430, more);
  }

  Path herd(int animals, int fixesEach, String more) throws IOException {
    return model(simulated(animals, fixesEach), "", more);
  }

  private Path model(Path data, String selection, String more) throws IOException {
    return model(List.of(data), selection, more);
  }

  private Path model(List<Path> data, String selection, String more) throws IOException {
    List<String> quoted =
        data.stream().map(file -> "'" + file.toString().replace("'", "''") + "'").toList();
    return Files.writeString(
        Files.createTempFile(folder, "model", ".yaml"),
        "data: {file: %s%s}\n%s\n".formatted(quoted, selection, more));
  }

  private Path simulated(int animals, int fixesEach) throws IOException {
    Path out = folder.resolve(animals + "x" + fixesEach);
    Cli.succeed(
        "simulate",
        Files.writeString(
            folder.resolve("truth.yaml"),
            """
            simulate: {animals: %d, fixes: %d, to: %d}
            noise: {variance: 1}
            chain: [{brownian: {initial-variance: 10}}, {inertial: {range: 1.5}}, social]
            network: {latent-space: {variance: 0.05}}
            error: {gaussian: {variance: 0.05}}
            """
                .formatted(animals, fixesEach, fixesEach)),
        "--out",
        out,
        "--force");
    return out.resolve("fixes.csv");
  }
}

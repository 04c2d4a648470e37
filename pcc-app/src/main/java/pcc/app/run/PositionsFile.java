package pcc.app.run;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import pcc.api.BadInputException;
import pcc.app.files.WholeFile;

/**
 * Every draw's position, exactly. Big-endian: the numbers of Markov chains, draws and coordinates
 * as 32-bit integers, the coordinates as doubles in that nesting, then the CRC-32 of all that.
 */
final class PositionsFile {
  /** The file passes through one array. */
  static final int MAX_BYTES = 2_040_000_000;

  private static final int HEADER = 3 * Integer.BYTES;

  private PositionsFile() {}

  static void write(Path file, double[][][] positions) {
    int iterations = positions[0].length;
    int dimension = positions[0][0].length;
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.toIntExact(length(positions.length, iterations, dimension)));
    bytes.putInt(positions.length).putInt(iterations).putInt(dimension);
    for (double[][] chain : positions) {
      for (double[] position : chain) {
        for (double coordinate : position) {
          bytes.putDouble(coordinate);
        }
      }
    }
    WholeFile.write(file, bytes.putInt(checksum(bytes.array())).array());
  }

  static double[][][] read(Path file, int dimension) {
    byte[] stored = WholeFile.read(file);
    ByteBuffer bytes = ByteBuffer.wrap(stored);
    if (stored.length <= HEADER
        || bytes.getInt(stored.length - Integer.BYTES) != checksum(stored)) {
      throw new BadInputException(file + " is damaged; restore it from a copy, or fit again");
    }
    int chains = bytes.getInt();
    int iterations = bytes.getInt();
    if (bytes.getInt() != dimension || length(chains, iterations, dimension) != stored.length) {
      throw new BadInputException(
          file + " does not match its model; use the plugins' versions in run.yaml, or fit again");
    }
    double[][][] positions = new double[chains][iterations][dimension];
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    for (double[][] chain : positions) {
      for (double[] position : chain) {
        numbers.get(position);
      }
    }
    return positions;
  }

  private static long length(int chains, int iterations, int dimension) {
    return HEADER + (long) Double.BYTES * chains * iterations * dimension + Integer.BYTES;
  }

  private static int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) sum.getValue();
  }
}

package pcc.app.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import pcc.app.files.TextFile;
import pcc.app.files.WholeFile;

/**
 * What plugins learnt from preliminary fits, exactly. For each plugin it holds the label, the count
 * of numbers and the numbers, as {@link DataOutputStream} writes them.
 */
final class LearntFile {
  private LearntFile() {}

  static void write(Path file, Map<String, double[]> learnt) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (Map.Entry<String, double[]> entry : learnt.entrySet()) {
        ByteBuffer numbers = ByteBuffer.allocate(Double.BYTES * entry.getValue().length);
        numbers.asDoubleBuffer().put(entry.getValue());
        out.writeUTF(entry.getKey());
        out.writeInt(entry.getValue().length);
        out.write(numbers.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    WholeFile.write(file, bytes.toByteArray());
  }

  /** Reads a file whose checksum has been checked. */
  static Map<String, double[]> read(Path file) {
    Map<String, double[]> learnt = new LinkedHashMap<>();
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(WholeFile.read(file)))) {
      while (in.available() > 0) {
        String label = in.readUTF();
        double[] numbers = new double[in.readInt()];
        ByteBuffer.wrap(in.readNBytes(Double.BYTES * numbers.length)).asDoubleBuffer().get(numbers);
        learnt.put(label, numbers);
      }
    } catch (IOException e) {
      throw TextFile.cannotRead(file, e);
    }
    return learnt;
  }
}

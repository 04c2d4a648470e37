package pcc.mcmc.sampler.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** The encoding of a checkpoint's pieces. Each ends with a CRC-32, so that damage is noticed. */
final class Pieces {
  private Pieces() {}

  interface Content {
    void writeTo(DataOutputStream out) throws IOException;
  }

  static byte[] encode(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      content.writeTo(out);
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static DataInputStream open(byte[] piece) throws IOException {
    int length = piece.length - Integer.BYTES;
    if (length < 0 || checksum(piece, length) != ByteBuffer.wrap(piece).getInt(length)) {
      throw new IOException("its checksum is wrong");
    }
    return new DataInputStream(new ByteArrayInputStream(piece, 0, length));
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  static void writeRows(DataOutputStream out, List<double[]> rows) throws IOException {
    out.writeInt(rows.size());
    for (double[] row : rows) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * row.length);
      bytes.asDoubleBuffer().put(row);
      out.writeInt(row.length);
      out.write(bytes.array());
    }
  }

  static List<double[]> readRows(DataInputStream in) throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      double[] row = new double[in.readInt()];
      ByteBuffer.wrap(in.readNBytes(Double.BYTES * row.length)).asDoubleBuffer().get(row);
      rows.add(row);
    }
    return rows;
  }
}

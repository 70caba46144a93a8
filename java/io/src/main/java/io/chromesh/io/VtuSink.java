package io.chromesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.chromesh.Vectors;
import io.chromesh.internal.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntToLongFunction;

/** Writes the tags of a .vtu file, and streams its arrays in base64. */
final class VtuSink {
  /** A multiple of three and of every width, so that only the last batch is padded. */
  private static final int BATCH = 3 << 13;

  private final OutputStream out;
  private final ByteBuffer batch = ByteBuffer.allocate(BATCH).order(ByteOrder.LITTLE_ENDIAN);

  VtuSink(OutputStream out) {
    this.out = out;
  }

  void line(String markup) throws IOException {
    out.write((markup + "\n").getBytes(UTF_8));
  }

  /** Writes an array of integers of 1, 4 or 8 bytes. */
  void integers(String name, int width, int count, IntToLongFunction values) throws IOException {
    String type = width == Byte.BYTES ? "UInt8" : "Int" + Byte.SIZE * width;
    open("type=\"" + type + "\" Name=\"" + escaped(name) + "\"", (long) width * count);
    for (int i = 0; i < count; i++) {
      put(values.applyAsLong(i), width);
    }
    close();
  }

  /** Writes three coordinates for each point, with zeros for those that it lacks. */
  void positions(Vectors points) throws IOException {
    open(
        "type=\"Float64\" Name=\"Points\" NumberOfComponents=\"3\"",
        3L * Double.BYTES * points.size());
    for (int point = 0; point < points.size(); point++) {
      for (int c = 0; c < 3; c++) {
        double coordinate = c < points.dimension() ? points.get(point, c) : 0;
        put(Double.doubleToRawLongBits(coordinate), Double.BYTES);
      }
    }
    close();
  }

  private void open(String attributes, long bytes) throws IOException {
    line("<DataArray " + attributes + " format=\"binary\">");
    put(bytes, Long.BYTES);
  }

  private void put(long bits, int width) throws IOException {
    switch (width) {
      case Byte.BYTES -> batch.put((byte) bits);
      case Integer.BYTES -> batch.putInt((int) bits);
      default -> batch.putLong(bits);
    }
    if (!batch.hasRemaining()) {
      encodeBatch();
    }
  }

  private void close() throws IOException {
    encodeBatch();
    line("\n</DataArray>");
  }

  private void encodeBatch() throws IOException {
    Checks.notInterrupted();
    out.write(Base64.getEncoder().encode(Arrays.copyOf(batch.array(), batch.position())));
    batch.clear();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}

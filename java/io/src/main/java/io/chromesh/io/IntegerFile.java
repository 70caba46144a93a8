package io.chromesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.chromesh.internal.Checks;
import java.io.IOException;
import java.nio.file.Path;

/** Files of one integer a line, from 0, as METIS writes partitions. They hold parts or colors. */
public final class IntegerFile {
  private IntegerFile() {}

  /**
   * Reads one value for each of {@code count} objects, gzipped or not.
   *
   * @throws FormatException if there are more or fewer, or one is negative or not an integer
   */
  public static int[] read(Path file, int count) throws IOException {
    int[] values = new int[Checks.atLeast(0, count, "the number of values")];
    try (Tokens in = new Tokens(file, null)) {
      in.comments("%#");
      for (int i = 0; i < count; i++) {
        in.record(i, count, "values");
        values[i] = in.integer(0, Integer.MAX_VALUE, "an integer");
        in.endLine();
      }
      in.endFile(count, "values");
    }
    return values;
  }

  /** Writes the values as a {@link WholeFile}. */
  public static void write(Path file, int[] values) throws IOException {
    WholeFile.write(
        file,
        out -> {
          StringBuilder text = new StringBuilder();
          for (int i = 0; i < values.length; i++) {
            text.append(values[i]).append('\n');
            if (text.length() > 1 << 15 || i == values.length - 1) {
              out.write(text.toString().getBytes(ISO_8859_1));
              text.setLength(0);
            }
          }
        });
  }
}

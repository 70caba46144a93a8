package io.chromesh.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Faults that the JVM turns into exceptions only as long as it has its signal handlers. */
public final class Traps {
  private static volatile int zero;

  private Traps() {}

  /** Whether {@code 7 / 0} and a null dereference in a hot loop both throw. */
  public static boolean stillThrow() {
    return divisionThrows() && dereferenceThrows();
  }

  /** The kernel's mask of the signals for which this process has a handler. */
  public static String caughtSignals() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("SigCgt"))
        .findFirst()
        .orElseThrow();
  }

  private static boolean divisionThrows() {
    try {
      zero = 7 / zero;
      return false;
    } catch (ArithmeticException expected) {
      return true;
    }
  }

  private static boolean dereferenceThrows() {
    int[][] arrays = new int[1_000_000][];
    Arrays.fill(arrays, 0, arrays.length - 1, new int[0]);
    try {
      for (int[] array : arrays) {
        zero = array.length;
      }
      return false;
    } catch (NullPointerException expected) {
      return true;
    }
  }
}

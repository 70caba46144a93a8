package io.chromesh.metis;

import static io.chromesh.javacpp.metis.global.metis.METIS_NOPTIONS;
import static io.chromesh.javacpp.metis.global.metis.METIS_OPTION_SEED;

import java.util.Arrays;

/** METIS's options array as an immutable value. Making one loads no native code. */
final class Options {
  /** What {@code METIS_SetDefaultOptions} writes everywhere. */
  private static final int UNSET = -1;

  static final Options DEFAULTS = defaults();

  private final int[] values;

  private Options(int[] values) {
    this.values = values;
  }

  private static Options defaults() {
    int[] values = new int[METIS_NOPTIONS];
    Arrays.fill(values, UNSET);
    return new Options(values);
  }

  Options with(int option, int value) {
    int[] changed = toArray();
    changed[option] = value;
    return new Options(changed);
  }

  /** Seeds that fit an {@code int} and are not negative stay as they are. */
  Options withSeed(long seed) {
    return with(METIS_OPTION_SEED, Long.hashCode(seed));
  }

  boolean has(int option, int value) {
    return values[option] == value;
  }

  int[] toArray() {
    return values.clone();
  }
}

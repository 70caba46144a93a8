package io.chromesh.metis;

import static io.chromesh.javacpp.metis.global.metis.*;

import io.chromesh.internal.Checks;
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

  /** METIS counts the slack in thousandths, and needs at least one. */
  Options withImbalance(double tolerance, double most) {
    return with(
        METIS_OPTION_UFACTOR, (int) Math.round((checkImbalance(tolerance, most) - 1) * 1000));
  }

  static double checkImbalance(double tolerance, double most) {
    if (!(tolerance >= 1.001 && tolerance <= most)) {
      throw new IllegalArgumentException(
          "the imbalance tolerance must be from 1.001 to " + most + ", not " + tolerance);
    }
    return tolerance;
  }

  Options withIterations(int iterations) {
    return with(METIS_OPTION_NITER, Checks.atLeast(1, iterations, "the number of iterations"));
  }

  Options withMatching(Metis.Matching matching) {
    return with(
        METIS_OPTION_CTYPE,
        switch (matching) {
          case RANDOM -> METIS_CTYPE_RM;
          case HEAVY_EDGE -> METIS_CTYPE_SHEM;
        });
  }

  boolean has(int option, int value) {
    return values[option] == value;
  }

  int[] toArray() {
    return values.clone();
  }
}

package io.chromesh.cli;

import java.util.Arrays;

/** The colors of all objects in input order, from one process or many, before they are verified. */
record Attempt(int[] colors, int colorCount, int[] conflictsPerRound, double seconds) {
  /** Zero if the algorithm does not tell. */
  int rounds() {
    return conflictsPerRound.length;
  }

  long conflicts() {
    return Arrays.stream(conflictsPerRound).asLongStream().sum();
  }

  int[] classSizes() {
    int[] sizes = new int[colorCount];
    for (int color : colors) {
      sizes[color]++;
    }
    return sizes;
  }

  Attempt withSeconds(double otherSeconds) {
    return new Attempt(colors, colorCount, conflictsPerRound, otherSeconds);
  }
}

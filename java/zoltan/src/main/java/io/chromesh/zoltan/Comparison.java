package io.chromesh.zoltan;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Colorings of the same objects by several algorithms. It prints as a table.
 *
 * @param runs those of the Java colorers, then that of {@code Zoltan_Color}
 */
public record Comparison(List<Run> runs) {
  private static final String ROW = "%-10s %7s %12s %7s %10s %9s  %s";

  /**
   * One algorithm's result.
   *
   * @param algorithm its name, which is {@code zoltan} for {@code Zoltan_Color}
   * @param colors the colors of this rank's objects, from 0, in the order of the object list
   * @param colorCount the number of colors on all ranks
   * @param lowerBound a number of colors that no coloring can go below
   * @param rounds the rounds of coloring, or 0 if the algorithm does not tell
   * @param conflicts how often an object lost its color to a neighbor
   * @param time what a single call took on the slowest rank, without the callbacks and the verifier
   * @param valid whether the verifier found no conflict
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Run(
      String algorithm,
      int[] colors,
      int colorCount,
      int lowerBound,
      int rounds,
      long conflicts,
      Duration time,
      boolean valid) {}

  /** Copies the list. */
  public Comparison {
    runs = List.copyOf(runs);
  }

  @Override
  public String toString() {
    StringBuilder table =
        new StringBuilder(
            ROW.formatted(
                "algorithm", "colors", "lower bound", "rounds", "conflicts", "ms", "verified"));
    for (Run run : runs) {
      boolean told = run.rounds() > 0;
      table.append(System.lineSeparator());
      table.append(
          ROW.formatted(
              run.algorithm(),
              run.colorCount(),
              run.lowerBound(),
              told ? Integer.toString(run.rounds()) : "-",
              told ? Long.toString(run.conflicts()) : "-",
              String.format(Locale.ROOT, "%.1f", run.time().toNanos() / 1e6),
              run.valid() ? "yes" : "NO"));
    }
    return table.toString();
  }
}

package io.chromesh.zoltan;

import io.chromesh.color.Coloring;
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
   * @param coloring its colors, from 0, in the order of the object list
   * @param time what a single call took, without the callbacks and the verifier
   * @param valid whether the verifier found no conflict
   */
  public record Run(String algorithm, Coloring coloring, Duration time, boolean valid) {}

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
      Coloring coloring = run.coloring();
      boolean told = coloring.rounds() > 0;
      table.append(System.lineSeparator());
      table.append(
          ROW.formatted(
              run.algorithm(),
              coloring.colorCount(),
              coloring.lowerBound(),
              told ? Integer.toString(coloring.rounds()) : "-",
              told ? Long.toString(coloring.conflicts()) : "-",
              String.format(Locale.ROOT, "%.1f", run.time().toNanos() / 1e6),
              run.valid() ? "yes" : "NO"));
    }
    return table.toString();
  }
}

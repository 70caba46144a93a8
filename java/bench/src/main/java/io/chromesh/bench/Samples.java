package io.chromesh.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Repeated timings of one thing, in seconds. */
final class Samples {
  private final List<Double> sorted = new ArrayList<>();

  /** The time since {@link System#nanoTime} gave {@code start}. */
  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  void add(double seconds) {
    sorted.add(seconds);
    Collections.sort(sorted);
  }

  double median() {
    return quantile(0.5);
  }

  /** Milliseconds: the median, and the quartiles around it. */
  @Override
  public String toString() {
    return "%s (%s to %s)"
        .formatted(round(1e3 * median()), round(1e3 * quantile(0.25)), round(1e3 * quantile(0.75)));
  }

  /** About three significant digits. */
  static String round(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  private double quantile(double share) {
    double position = share * (sorted.size() - 1);
    double below = sorted.get((int) position);
    return below + (position % 1) * (sorted.get((int) Math.ceil(position)) - below);
  }
}

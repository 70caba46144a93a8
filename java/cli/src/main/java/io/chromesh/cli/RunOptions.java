package io.chromesh.cli;

import io.chromesh.color.Colorer;

/** The options that apply to a run of any coloring algorithm. */
final class RunOptions {
  private final Argument<Integer> threads;
  private final Argument<Integer> repeat;
  private final int defaultRepeats;

  RunOptions(Syntax syntax, int defaultRepeats) {
    this.defaultRepeats = defaultRepeats;
    threads =
        syntax.option(
            "--threads",
            "T",
            "The most threads to use in each process (default: one for each processor).",
            Converters::integer);
    repeat =
        syntax.option(
            "--repeat",
            "N",
            "Color N times from scratch and report the median time (default: "
                + defaultRepeats
                + ").",
            Converters::repeats);
  }

  Colorer applyTo(Colorer colorer) {
    return threads.applyTo(
        Cluster.isLaunched() ? colorer.withThreads(Cluster.processors()) : colorer,
        Colorer::withThreads);
  }

  int threads() {
    return threads.orElse(Cluster.processors());
  }

  int repeats() {
    return repeat.orElse(defaultRepeats);
  }
}

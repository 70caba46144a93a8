package io.chromesh.cli;

import java.util.function.Supplier;

/** A result, and the wall-clock time that it took. */
record Timed<T>(T value, double seconds) {
  static <T> Timed<T> of(Supplier<T> work) {
    long start = System.nanoTime();
    return since(start, work.get());
  }

  /** The result of work that began when {@link System#nanoTime} was {@code start}. */
  static <T> Timed<T> since(long start, T value) {
    return new Timed<>(value, (System.nanoTime() - start) / 1e9);
  }
}

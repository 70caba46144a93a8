package io.chromesh;

import java.util.function.IntConsumer;

/** A callback that lists indices for each object: an element's nodes, or a vertex's neighbors. */
@FunctionalInterface
public interface IndexSource {
  /** Passes each index of {@code object} to {@code sink}. Objects are asked in order, once. */
  void list(int object, IntConsumer sink);
}

package io.chromesh;

import java.util.function.LongConsumer;

/** A callback that lists ids for each object. Ids may have gaps and may be negative. */
@FunctionalInterface
public interface IdSource {
  /** Passes each id of {@code object} to {@code sink}. Objects are asked in order, once. */
  void list(int object, LongConsumer sink);
}

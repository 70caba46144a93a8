package io.chromesh.color.framework;

import io.chromesh.internal.IntList;
import org.jspecify.annotations.Nullable;

/** One logical processor: its vertices and how far it has come. One thread at a time runs it. */
final class Part {
  private static final int[] NO_USES = {};

  final int index;

  /** The part visits {@code vertex(from)} to {@code vertex(to - 1)}. */
  final int from;

  final int to;

  private final Distribution distribution;
  private final int @Nullable [] visits;

  /** The vertices to color in this round: the paper's U. */
  IntList queue = new IntList(0);

  /** The vertices to color in the next round: the paper's R. */
  IntList retries = new IntList(0);

  /** How many of the queue have their color, and how many of those other parts can see. */
  int colored;

  int published;

  /** The highest color that any of its vertices has had. */
  int highest;

  /** The highest color that {@link Palette} chose for it. */
  int range;

  /** How many of its vertices have each color. Only the least-used choice counts them. */
  int[] uses = NO_USES;

  /** How many random numbers it has drawn. */
  long draws;

  Part(Distribution distribution, int index, int @Nullable [] visits, int from, int to) {
    this.distribution = distribution;
    this.index = index;
    this.visits = visits;
    this.from = from;
    this.to = to;
  }

  int size() {
    return to - from;
  }

  int vertex(int position) {
    return visits == null ? position : visits[position];
  }

  /** Whether it visits {@code from..to-1} themselves. */
  boolean isAscendingRange() {
    return visits == null;
  }

  boolean owns(int v) {
    return distribution.isInPart(v, index);
  }

  int uncolored() {
    return queue.size() - colored;
  }

  /** Takes vertices, which come in its order, from the queue to the next round. */
  void retry(IntList beaten) {
    int kept = 0;
    for (int i = 0, next = 0; i < queue.size(); i++) {
      if (next < beaten.size() && beaten.get(next) == queue.get(i)) {
        next++;
      } else {
        queue.set(kept++, queue.get(i));
      }
    }
    queue.truncate(kept);
    retries = beaten;
  }

  /** Moves the retries to the queue. */
  void startRound() {
    IntList finished = queue;
    queue = retries;
    retries = finished;
    retries.clear();
    colored = 0;
    published = 0;
  }
}

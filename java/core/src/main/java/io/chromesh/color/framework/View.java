package io.chromesh.color.framework;

import io.chromesh.IndexLists;
import io.chromesh.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One thread's picture of a part whose vertices are scattered. It spares a look-up of each
 * neighbor's part, and a fight over cache lines.
 *
 * <p>An entry has the bits of the colors that its vertex leaves to a neighbor, so one AND for each
 * neighbor tells both the free colors and the boundary. That takes a third less time than shifting
 * a byte into a mask. Vertices of other parts are 0, and own ones always have the sign bit.
 */
final class View {
  private static final int FOREIGN = 0;
  private static final int UNCOLORED = -1;

  private final IndexLists neighbors;
  private final int[] entries;
  private @Nullable Part shown;

  View(IndexLists neighbors) {
    this.neighbors = neighbors;
    this.entries = new int[neighbors.size()];
  }

  void show(Part part) {
    if (shown != null) {
      fill(shown, FOREIGN);
    }
    fill(part, UNCOLORED);
    shown = part;
  }

  /** Sweeps a stretch of the part that is shown, and returns the bits of the colors given. */
  long sweep(Part part, int from, int to, Board board, IntList boundary, IntList left) {
    int given = 0;
    for (int i = from; i < to; i++) {
      int v = part.vertex(i);
      int free = freeAround(v);
      int bit = Integer.lowestOneBit(free);
      if (free >= 0) {
        boundary.add(v);
      } else if (bit < 0) {
        left.add(v);
      } else {
        entries[v] = ~bit;
        board.giveInterior(v, Integer.numberOfTrailingZeros(bit) + 1);
        given |= bit;
      }
    }
    return (long) given << 1;
  }

  /** Reads four at a time, the last four overlapping: fewer branches than the compiler's loops. */
  private int freeAround(int v) {
    int k = neighbors.start(v);
    int end = neighbors.end(v);
    int free = UNCOLORED;
    if (end - k < 4) {
      for (; k < end; k++) {
        free &= entry(k);
      }
      return free;
    }
    for (; k < end - 4; k += 4) {
      free &= four(k);
    }
    return free & four(end - 4);
  }

  private int four(int k) {
    return (entry(k) & entry(k + 1)) & (entry(k + 2) & entry(k + 3));
  }

  private int entry(int k) {
    return entries[neighbors.get(k)];
  }

  private void fill(Part part, int entry) {
    for (int i = part.from; i < part.to; i++) {
      entries[part.vertex(i)] = entry;
    }
  }
}

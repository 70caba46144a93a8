package io.chromesh.color.greedy;

import io.chromesh.IndexLists;
import java.util.Arrays;

/**
 * A queue of vertices by small keys that only fall. Among equal keys, the latest comes first.
 *
 * <p>Each key has a stack. A vertex whose key falls is pushed again, and its old entry is skipped
 * when it comes up. That touches one random address for each change, where a linked list has four.
 */
public final class Buckets {
  private static final int REMOVED = -1;
  private static final int[] EMPTY = {};

  private final int[] keys;
  private final int[][] stacks;
  private final int[] heights;
  private int[] queued = EMPTY;
  private int lowest;

  public Buckets(int vertices, int highestKey) {
    keys = new int[vertices];
    Arrays.fill(keys, REMOVED);
    stacks = new int[highestKey + 1][];
    Arrays.fill(stacks, EMPTY);
    heights = new int[highestKey + 1];
  }

  public void add(int v, int key) {
    keys[v] = key;
    if (heights[key] == stacks[key].length) {
      makeRoom(key);
    }
    stacks[key][heights[key]++] = v;
    lowest = Math.min(lowest, key);
  }

  public boolean contains(int v) {
    return keys[v] != REMOVED;
  }

  public void remove(int v) {
    keys[v] = REMOVED;
  }

  /** Lowers by one the key of each neighbor of {@code v} that is in the queue. */
  public void lowerAll(IndexLists neighbors, int v) {
    if (queued.length < neighbors.length(v)) {
      queued = new int[neighbors.length(v)];
    }
    int count = 0;
    for (int k = neighbors.start(v), end = neighbors.end(v); k < end; k++) {
      int u = neighbors.get(k);
      queued[count] = u;
      count += ~keys[u] >>> 31; // No branch, so that the cache misses overlap.
    }
    for (int i = 0; i < count; i++) {
      add(queued[i], keys[queued[i]] - 1);
    }
  }

  /** Removes and returns a vertex with the lowest key. The queue must not be empty. */
  public int removeLowest() {
    while (true) {
      while (heights[lowest] == 0) {
        lowest++;
      }
      int v = stacks[lowest][--heights[lowest]];
      if (keys[v] == lowest) {
        remove(v);
        return v;
      }
    }
  }

  /** Drops the old entries of a full stack, and grows it if that frees less than half. */
  private void makeRoom(int key) {
    int[] stack = stacks[key];
    int live = 0;
    for (int v : stack) {
      stack[live] = v;
      live += keys[v] == key ? 1 : 0;
    }
    heights[key] = live;
    if (2L * live >= stack.length) {
      stacks[key] = Arrays.copyOf(stack, (int) Math.min(4L * live + 8, keys.length + 1L));
    }
  }
}

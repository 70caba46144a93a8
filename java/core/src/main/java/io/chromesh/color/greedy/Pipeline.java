package io.chromesh.color.greedy;

import static io.chromesh.color.greedy.GraphFirstFit.CHUNK;

import io.chromesh.IndexLists;
import io.chromesh.internal.Team;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Sequential first fit, on several threads.
 *
 * <p>Threads take chunks of vertices in order. While earlier chunks are still being colored, a
 * thread gathers the colors of all neighbors that are already settled, which is most of the work.
 * When its turn comes, it adds the few neighbors that were not, and assigns the colors. Only one
 * thread assigns at a time, so there is no conflict to find and the result never varies.
 */
final class Pipeline {
  /** Chunks of equal work keep a thread from waiting while another gathers around a hub. */
  private static final int ENTRIES_PER_CHUNK = 1 << 15;

  private final GraphFirstFit fit;
  private final IndexLists neighbors;
  private final byte[] bits;
  private final boolean sorted;
  private final Team team;
  private final AtomicInteger unclaimed = new AtomicInteger();

  /** All vertices below this are colored. Writing it publishes their colors. */
  private volatile int frontier;

  Pipeline(GraphFirstFit fit, boolean sorted, Team team) {
    this.fit = fit;
    this.neighbors = fit.neighbors;
    this.bits = fit.bits;
    this.sorted = sorted;
    this.team = team;
  }

  void run() {
    // A thread that has no core would hold up all that come after it.
    int lanes = Math.min(team.size(), Runtime.getRuntime().availableProcessors());
    team.forEach(lanes, (worker, lane) -> work(sorted ? new SortedLane() : new UnsortedLane()));
  }

  private void work(Lane lane) {
    for (int from; (from = unclaimed.get()) < bits.length; ) {
      team.checkpoint();
      int to = endOfChunk(from);
      if (!unclaimed.compareAndSet(from, to)) {
        continue;
      }
      lane.gather(from, to, frontier);
      for (int waits = 0; frontier != from; waits++) {
        team.pause(waits);
      }
      fit.noteUsed(lane.assign(from, to));
      frontier = to;
    }
  }

  private int endOfChunk(int from) {
    int length = Math.min(CHUNK, bits.length - from);
    while (length > 1
        && neighbors.start(from + length) - neighbors.start(from) > ENTRIES_PER_CHUNK) {
      length = 3 * length / 4;
    }
    return from + length;
  }

  /** One thread's scratch, and its two steps on a chunk. */
  private abstract static class Lane {
    final long[] taken = new long[CHUNK];

    /** Notes the colors of the neighbors below {@code settled}, and which ones remain. */
    abstract void gather(int from, int to, int settled);

    /** Colors the chunk, and returns the bits of the colors that it gave. */
    abstract long assign(int from, int to);
  }

  /** In a sorted list, the settled neighbors come first and the remaining ones next. */
  private final class SortedLane extends Lane {
    private final int[] resumeAt = new int[CHUNK];

    @Override
    void gather(int from, int to, int settled) {
      for (int v = from; v < to; v++) {
        long mask = 0;
        int k = neighbors.start(v);
        for (int end = neighbors.end(v); k < end; k++) {
          int u = neighbors.get(k);
          if (u >= settled) {
            break;
          }
          mask |= 1L << bits[u];
        }
        taken[v - from] = mask;
        resumeAt[v - from] = k;
      }
    }

    @Override
    long assign(int from, int to) {
      long given = 0;
      for (int v = from; v < to; v++) {
        long mask = taken[v - from];
        for (int k = resumeAt[v - from], end = neighbors.end(v); k < end; k++) {
          int u = neighbors.get(k);
          if (u > v) {
            break;
          }
          mask |= 1L << bits[u];
        }
        given |= fit.assign(v, mask);
      }
      return given;
    }
  }

  /**
   * Reads every neighbor, and lists those that may have been read too early. A racy read gives
   * either no color or the final one, and both are harmless.
   */
  private final class UnsortedLane extends Lane {
    private final int[] lateEnd = new int[CHUNK];
    private int[] late = {};

    @Override
    void gather(int from, int to, int settled) {
      int entries = neighbors.start(to) - neighbors.start(from);
      if (late.length < entries) {
        late = new int[entries];
      }
      int count = 0;
      for (int v = from; v < to; v++) {
        long mask = 0;
        for (int k = neighbors.start(v), end = neighbors.end(v); k < end; k++) {
          int u = neighbors.get(k);
          mask |= 1L << bits[u];
          late[count] = u;
          count += ((u - v) & ~(u - settled)) >>> 31; // 1 if settled <= u < v, with no branch.
        }
        taken[v - from] = mask;
        lateEnd[v - from] = count;
      }
    }

    @Override
    long assign(int from, int to) {
      long given = 0;
      int k = 0;
      for (int v = from; v < to; v++) {
        long mask = taken[v - from];
        for (int end = lateEnd[v - from]; k < end; k++) {
          mask |= 1L << bits[late[k]];
        }
        given |= fit.assign(v, mask);
      }
      return given;
    }
  }
}

package io.chromesh;

import io.chromesh.internal.Checks;
import io.chromesh.internal.Hashing;
import io.chromesh.internal.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes sure that both ends of every edge list it, with the same weights. */
final class Symmetry {
  private Symmetry() {}

  /** Returns symmetric lists: mended if {@code mend} is set, or else the given ones or an error. */
  static Adjacency ensure(Adjacency adjacency, boolean mend, Ids ids) {
    if (fingerprintCancels(adjacency)) {
      return adjacency;
    }
    Adjacency mirrored = mirror(adjacency, mend, ids);
    return mirrored.weights() == null && adjacency.sorted() ? sorted(mirrored) : mirrored;
  }

  /**
   * Adds a hash of each edge at its lower end and subtracts it at its upper end. This streams the
   * lists once, where an exact check needs a cache miss for each edge. The key is fresh, so no
   * asymmetric input passes more often than about once in 2^64 tries.
   */
  private static boolean fingerprintCancels(Adjacency adjacency) {
    long key = Hashing.mix(System.nanoTime());
    long sum = 0;
    for (int v = 0; v < adjacency.neighbors().size(); v++) {
      Checks.notInterrupted(v);
      sum += fingerprint(adjacency.neighbors(), adjacency.weights(), v, key);
    }
    return sum == 0;
  }

  private static long fingerprint(IndexLists lists, @Nullable Vectors weights, int v, long key) {
    long sum = 0;
    for (int k = lists.start(v), end = lists.end(v); k < end; k++) {
      int u = lists.get(k);
      int below = (u - v) >> 31; // All ones or all zeros: a branch here would be unpredictable.
      int lower = v + ((u - v) & below);
      long hash = Hashing.mix(key + ((long) lower << 32) + (u ^ v));
      for (int c = 0; weights != null && c < weights.dimension(); c++) {
        hash = Hashing.mix(hash + Double.doubleToRawLongBits(weights.get(k, c)));
      }
      sum += hash * (below | 1);
    }
    return sum;
  }

  /** Each vertex keeps its list, followed by the vertices that list it one way only. */
  private static Adjacency mirror(Adjacency adjacency, boolean mend, Ids ids) {
    IndexLists lists = adjacency.neighbors();
    Vectors weights = adjacency.weights();
    IndexLists incoming = lists.transpose(lists.size());
    int[] nextIncoming = new int[weights == null ? 0 : lists.size()];
    int[] incomingPosition = new int[weights == null ? 0 : lists.total()];
    Arrays.setAll(nextIncoming, incoming::start);
    for (int k = 0; k < incomingPosition.length; k++) {
      incomingPosition[nextIncoming[lists.get(k)]++] = k;
    }

    int[] offsets = new int[lists.size() + 1];
    IntList values = new IntList(lists.total());
    IntList weightSources = new IntList();
    int[] placed = new int[lists.size()];
    Arrays.fill(placed, -1);
    for (int v = 0; v < lists.size(); v++) {
      Checks.notInterrupted(v);
      for (int k = lists.start(v); k < lists.end(v); k++) {
        placed[lists.get(k)] = values.size();
        values.add(lists.get(k));
        if (weights != null) {
          weightSources.add(k);
        }
      }
      for (int k = incoming.start(v); k < incoming.end(v); k++) {
        int u = incoming.get(k);
        if (placed[u] < offsets[v]) {
          refuseUnless(mend, ids, u, v, "%1$s lists %2$s, but %2$s does not list %1$s");
          values.add(u);
          if (weights != null) {
            weightSources.add(incomingPosition[k]);
          }
        } else if (weights != null
            && u < v
            && differ(weights, weightSources.get(placed[u]), incomingPosition[k])) {
          refuseUnless(mend, ids, u, v, "%s and %s give their edge different weights");
          weightSources.set(placed[u], incomingPosition[k]);
        }
      }
      offsets[v + 1] = values.size();
    }
    return new Adjacency(
        new IndexLists(offsets, values.toArray(), 0),
        weights == null ? null : weights.select(weightSources.array(), weightSources.size()),
        false);
  }

  /** The transpose of symmetric lists is the same lists, sorted. */
  private static Adjacency sorted(Adjacency symmetric) {
    return new Adjacency(symmetric.neighbors().transpose(symmetric.neighbors().size()), null, true);
  }

  private static boolean differ(Vectors weights, int one, int other) {
    for (int c = 0; c < weights.dimension(); c++) {
      if (weights.get(one, c) != weights.get(other, c)) {
        return true;
      }
    }
    return false;
  }

  private static void refuseUnless(boolean mend, Ids ids, int u, int v, String fault) {
    if (!mend) {
      throw new IllegalArgumentException(
          "the graph is not symmetric: " + fault.formatted(ids.name(u), ids.name(v)));
    }
  }
}

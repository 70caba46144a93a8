package io.chromesh.color.classic;

import io.chromesh.IndexLists;
import io.chromesh.color.greedy.Buckets;
import io.chromesh.internal.Checks;
import io.chromesh.internal.IntList;
import java.util.Arrays;

/**
 * Gives each color to a maximal independent set of the uncolored vertices, on one thread:
 * Algorithms 4.3 and 4.4 of Gebremedhin, "Parallel graph coloring".
 */
final class IndependentSets {
  private final Canvas canvas;
  private final IndexLists neighbors;
  private final int maxDegree;

  /** The last color for which each vertex was ruled out. */
  private final int[] barredFrom;

  /** The uncolored neighbors of each vertex. */
  private final int[] degrees;

  private IndependentSets(Canvas canvas) {
    this.canvas = canvas;
    this.neighbors = canvas.neighbors;
    this.maxDegree = neighbors.maxLength();
    this.barredFrom = canvas.colors.clone();
    this.degrees = new int[neighbors.size()];
    Arrays.setAll(degrees, neighbors::length);
  }

  /** Builds each set from the vertices in order, or from those with the fewest candidates near. */
  static void color(Canvas canvas, Worklist uncolored, boolean byMinimumDegree) {
    IndependentSets sets = new IndependentSets(canvas);
    for (int color = 0; !uncolored.isEmpty(); color++) {
      if (byMinimumDegree) {
        sets.takeByMinimumDegree(uncolored.toArray(), color);
      } else {
        sets.takeInOrder(uncolored.toArray(), color);
      }
      uncolored.retain((worker, v) -> !canvas.isColored(v));
    }
  }

  private void takeInOrder(int[] uncolored, int color) {
    for (int i = 0; i < uncolored.length; i++) {
      Checks.notInterrupted(i);
      if (barredFrom[uncolored[i]] != color) {
        take(uncolored[i], color);
      }
    }
  }

  private void takeByMinimumDegree(int[] uncolored, int color) {
    Buckets candidates = new Buckets(neighbors.size(), maxDegree);
    IntList barred = new IntList();
    for (int i = uncolored.length - 1; i >= 0; i--) {
      candidates.add(uncolored[i], degrees[uncolored[i]]);
    }
    for (int left = uncolored.length; left > 0; left--) {
      Checks.notInterrupted();
      int v = candidates.removeLowest();
      take(v, color);
      barred.clear();
      for (int k = neighbors.start(v), end = neighbors.end(v); k < end; k++) {
        if (candidates.contains(neighbors.get(k))) {
          candidates.remove(neighbors.get(k));
          barred.add(neighbors.get(k));
        }
      }
      left -= barred.size();
      for (int i = 0; i < barred.size() && left > 1; i++) {
        candidates.lowerAll(neighbors, barred.get(i));
      }
    }
  }

  private void take(int v, int color) {
    canvas.colors[v] = color;
    for (int k = neighbors.start(v), end = neighbors.end(v); k < end; k++) {
      barredFrom[neighbors.get(k)] = color;
      degrees[neighbors.get(k)]--;
    }
  }
}

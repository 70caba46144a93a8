package io.chromesh.color.classic;

import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.internal.Checks;

/**
 * First fit on a hypergraph that is known to need at most so many colors, with a bit for each of
 * them on each net. Threads may color objects that share no net at the same time.
 */
final class NetCanvas {
  final int[] colors;
  private final IndexLists nets;
  private final int words;
  private final long[] onNet;

  NetCanvas(Hypergraph hypergraph, int mostColors) {
    this.colors = new int[hypergraph.size()];
    this.nets = hypergraph.nets();
    this.words = words(mostColors);
    this.onNet = new long[hypergraph.netCount() * words];
  }

  /** Whether the bits take room in proportion to the hypergraph. */
  static boolean isSmall(Hypergraph hypergraph, int mostColors) {
    long room = (long) hypergraph.netCount() + hypergraph.nets().total();
    return (long) hypergraph.netCount() * words(mostColors)
        <= Math.min(room, Checks.MAX_ARRAY_LENGTH);
  }

  void fit(int v) {
    int word = 0;
    long taken;
    while ((taken = takenAround(v, word)) == -1) {
      word++;
    }
    int bit = Long.numberOfTrailingZeros(~taken);
    for (int k = nets.start(v), end = nets.end(v); k < end; k++) {
      onNet[nets.get(k) * words + word] |= 1L << bit;
    }
    colors[v] = word * Long.SIZE + bit;
  }

  private long takenAround(int v, int word) {
    long taken = 0;
    for (int k = nets.start(v), end = nets.end(v); k < end; k++) {
      taken |= onNet[nets.get(k) * words + word];
    }
    return taken;
  }

  private static int words(int colors) {
    return (colors - 1) / Long.SIZE + 1;
  }
}

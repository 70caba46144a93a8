package io.chromesh.color.framework;

import io.chromesh.color.Naive;
import io.chromesh.partition.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The rules of Zoltan's synchronous coloring, followed to the letter with a view for each rank. */
final class ZoltanModel {
  final int[] colors;
  final List<Integer> conflicts = new ArrayList<>();
  long messages;
  long updates;

  private final BitSet[] neighbors;
  private final Partition ranks;
  private final int[] number;

  ZoltanModel(BitSet[] neighbors, Partition ranks, int[] order, char visit, int superstep) {
    this.neighbors = neighbors;
    this.ranks = ranks;
    this.colors = new int[neighbors.length];
    this.number = globalNumbers(ranks);
    Arrays.fill(colors, -1);
    int[] interior = IntStream.of(order).filter(v -> recipients(v).isEmpty()).toArray();
    int[] queue =
        IntStream.of(order).filter(v -> visit == 'u' || !recipients(v).isEmpty()).toArray();
    if (visit == 'i') {
      IntStream.of(interior).forEach(v -> firstFit(v, colors));
    }
    do {
      round(queue, superstep);
      queue = IntStream.of(queue).filter(this::loses).toArray();
      conflicts.add(queue.length);
    } while (queue.length > 0);
    if (visit == 'b') {
      IntStream.of(interior).forEach(v -> firstFit(v, colors));
    }
  }

  static int[] globalNumbers(Partition ranks) {
    List<Integer> byRank =
        IntStream.range(0, ranks.size())
            .boxed()
            .sorted(Comparator.comparingInt(ranks::partOf))
            .toList();
    int[] numbers = new int[ranks.size()];
    IntStream.range(0, numbers.length).forEach(g -> numbers[byRank.get(g)] = g);
    return numbers;
  }

  private void round(int[] queue, int superstep) {
    for (int done = 0; done < queue.length; done += superstep) {
      int[] exchanged = colors.clone();
      for (int rank : IntStream.range(0, ranks.parts()).toArray()) {
        BitSet told = new BitSet();
        IntStream mine = IntStream.of(queue).filter(v -> ranks.partOf(v) == rank);
        for (int v : mine.skip(done).limit(superstep).toArray()) {
          firstFit(v, exchanged);
          told.or(recipients(v));
          updates += recipients(v).cardinality();
        }
        messages += told.cardinality();
      }
    }
  }

  private void firstFit(int v, int[] remote) {
    IntStream seen =
        neighbors[v].stream().map(u -> ranks.partOf(u) == ranks.partOf(v) ? colors[u] : remote[u]);
    colors[v] = Naive.setOf(seen).nextClearBit(0);
  }

  private BitSet recipients(int v) {
    return Naive.setOf(neighbors[v].stream().map(ranks::partOf).filter(r -> r != ranks.partOf(v)));
  }

  private boolean loses(int v) {
    Comparator<Integer> byKey =
        Comparator.<Integer>comparingLong(u -> key(number[u])).thenComparingInt(u -> number[u]);
    return neighbors[v].stream().anyMatch(u -> colors[u] == colors[v] && byKey.compare(v, u) < 0);
  }

  private static long key(long g) {
    long x = (1664525 * g + 1013904223) % (1L << 32) / 2;
    return (long) (x / 2147483647.0 * 100_000_000);
  }
}

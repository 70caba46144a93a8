package io.chromesh.color.adjust;

import io.chromesh.internal.Hashing;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Culberson's mix of class orders: mostly reverse and largest first, and sometimes random. */
public final class ClassOrder {
  private ClassOrder() {}

  /** The order in which a pass of recoloring takes classes of these sizes. */
  public static int[] of(long[] sizes, int pass, long seed) {
    int count = sizes.length;
    IntStream reverse = IntStream.range(0, count).map(color -> count - 1 - color);
    return switch (pass % 5) {
      case 0, 2 -> reverse.toArray();
      case 1, 3 ->
          reverse
              .boxed()
              .sorted(Comparator.comparingLong(color -> -sizes[color]))
              .mapToInt(Integer::intValue)
              .toArray();
      default -> Hashing.permutation(count, Hashing.random(seed, pass));
    };
  }
}

package io.chromesh.zoltan;

import io.chromesh.zoltan.engine.Ordering;
import io.chromesh.zoltan.engine.Queries;

/** {@code Zoltan_Order}. Weights play no part. */
final class Orderer {
  private Orderer() {}

  static int[] order(Input input) {
    Ordering ordering = Ordering.valueOf(input.parameters.word("ORDER_METHOD", "METIS"));
    Queries queries = input.bareObjects();
    return ordering.order(
        ordering == Ordering.LOCAL_HSFC
            ? input.addCoordinates(queries)
            : input.connections(/* weighted= */ false).addEdgesTo(queries));
  }

  static int[] order(Input input, long[] globalIds) {
    return input.numbering.fetch(input.numbering.requested(globalIds), order(input));
  }
}

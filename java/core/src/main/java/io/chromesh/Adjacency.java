package io.chromesh;

import io.chromesh.internal.Checks;
import org.jspecify.annotations.Nullable;

/** Neighbor lists that are in range and free of loops and repeats, with their edge weights. */
record Adjacency(IndexLists neighbors, @Nullable Vectors weights, boolean sorted) {
  /** Checks the caller's lists, and copies them only if something has to be dropped. */
  static Adjacency simplify(IndexLists lists, @Nullable Vectors weights, Ids ids) {
    if (weights != null) {
      weights.checkWeights(
          lists.total(), "edge weight", position -> ids.name(listAt(lists, position)));
    }
    if (isSortedAndSimple(lists)) {
      return new Adjacency(lists, weights, true);
    }
    Incidence.checkRange(lists, lists.size(), ids, "neighbor");
    Incidence.Distinct distinct = Incidence.distinct(lists, lists.size(), true, weights);
    return new Adjacency(distinct.lists(), distinct.weights(), isSortedAndSimple(distinct.lists()));
  }

  private static boolean isSortedAndSimple(IndexLists lists) {
    for (int v = 0; v < lists.size(); v++) {
      Checks.notInterrupted(v);
      if (!isSortedAndSimple(lists, v)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSortedAndSimple(IndexLists lists, int v) {
    int previous = -1;
    for (int k = lists.start(v), end = lists.end(v); k < end; k++) {
      int u = lists.get(k);
      if (u <= previous || u == v) {
        return false;
      }
      previous = u;
    }
    return previous < lists.size();
  }

  private static int listAt(IndexLists lists, int position) {
    int list = 0;
    while (lists.end(list) <= position) {
      list++;
    }
    return list;
  }
}

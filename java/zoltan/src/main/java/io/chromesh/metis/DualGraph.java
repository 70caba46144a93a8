package io.chromesh.metis;

import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.internal.IntList;
import java.util.function.IntConsumer;

/**
 * The neighbors that {@code METIS_MeshToDual} gives each element, in its order. METIS's own
 * function overflows on a node with 46,342 elements, and makes loops of one-node elements.
 */
final class DualGraph {
  private final IndexLists nodesOf;
  private final IndexLists elementsOf;
  private final int commonNodes;
  private final int[] sharedWith;
  private final IntList touching = new IntList();

  private DualGraph(Hypergraph elements, int commonNodes) {
    this.nodesOf = elements.nets();
    this.elementsOf = elements.pins();
    this.commonNodes = commonNodes;
    this.sharedWith = new int[elements.size()];
  }

  /** With the roles of nodes and elements swapped, this is {@code METIS_MeshToNodal}. */
  static IndexLists neighbors(Hypergraph elements, int commonNodes) {
    return IndexLists.from(elements.size(), new DualGraph(elements, commonNodes)::list);
  }

  private void list(int element, IntConsumer sink) {
    touching.clear();
    for (int n = nodesOf.start(element); n < nodesOf.end(element); n++) {
      countShared(nodesOf.get(n));
    }
    int enough = Math.min(commonNodes, nodesOf.length(element) - 1);
    for (int i = 0; i < touching.size(); i++) {
      int other = touching.get(i);
      int shared = sharedWith[other];
      sharedWith[other] = 0;
      if (other != element && (shared >= enough || shared >= nodesOf.length(other) - 1)) {
        sink.accept(other);
      }
    }
  }

  private void countShared(int node) {
    for (int k = elementsOf.start(node), end = elementsOf.end(node); k < end; k++) {
      int other = elementsOf.get(k);
      if (sharedWith[other]++ == 0) {
        touching.add(other);
      }
    }
  }
}

package io.chromesh.io;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;

/** Where a sparse matrix has entries: the columns of each row, in ascending order. */
record MatrixPattern(IndexLists rows, int columnCount) {
  Hypergraph columns() {
    return Hypergraph.builder(columnCount, rows).idsFrom(1).build();
  }

  Content content() {
    boolean square = rows.size() == columnCount;
    return new Content(
        square ? Graph.builder(rows).idsFrom(1).symmetrize().build() : columns(), this, null);
  }
}

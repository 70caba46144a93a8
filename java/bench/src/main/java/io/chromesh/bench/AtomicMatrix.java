package io.chromesh.bench;

import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.sparse.SparseMatrix;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** The alternative to a schedule: atomic additions, at positions that are found in advance. */
final class AtomicMatrix {
  private static final VarHandle VALUE = MethodHandles.arrayElementVarHandle(double[].class);

  private final IndexLists elements;
  private final SparseMatrix matrix;
  private final int nodes;
  private final int perNode;
  private final int[] positions;

  AtomicMatrix(Mesh mesh, SparseMatrix matrix) {
    this.elements = mesh.elements();
    this.matrix = matrix;
    this.nodes = elements.length(0);
    this.perNode = matrix.rows() / mesh.nodeCount();
    this.positions = new int[elements.total() * nodes];
    int[] starts = matrix.columnStarts();
    Arrays.parallelSetAll(
        positions,
        pair -> {
          int column = perNode * elements.get(pair / nodes);
          int row = perNode * elements.get(pair / nodes / nodes * nodes + pair % nodes);
          return Arrays.binarySearch(matrix.rowIndices(), starts[column], starts[column + 1], row);
        });
  }

  void addElement(int element, double[] local) {
    double[] values = matrix.values();
    int size = nodes * perNode;
    for (int b = 0; b < nodes; b++) {
      int column = perNode * elements.get(element * nodes + b);
      int height = matrix.columnStarts()[column + 1] - matrix.columnStarts()[column];
      for (int a = 0; a < nodes; a++) {
        int to = positions[(element * nodes + b) * nodes + a];
        for (int j = 0; j < perNode; j++) {
          for (int i = 0; i < perNode; i++) {
            double value = local[(a * perNode + i) * size + b * perNode + j];
            VALUE.getAndAdd(values, to + j * height + i, value);
          }
        }
      }
    }
  }
}

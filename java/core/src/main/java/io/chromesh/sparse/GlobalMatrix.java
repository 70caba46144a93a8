package io.chromesh.sparse;

import io.chromesh.internal.Checks;

/**
 * The matrix that element matrices are added into. Elements that share no node write different
 * entries, so the loop of a {@link io.chromesh.schedule.Schedule} needs no lock.
 */
public final class GlobalMatrix extends SparseMatrix {
  private final SparsityPattern pattern;

  GlobalMatrix(SparsityPattern pattern, int[] columnStarts, int[] rowIndices) {
    super(pattern.unknowns(), columnStarts, rowIndices);
    this.pattern = pattern;
  }

  /**
   * Adds the matrix of an element, with no search and no allocation.
   *
   * @param local {@code n} rows of {@code n} values, for the element's {@code n} unknowns in the
   *     order of its nodes; what follows them is ignored
   */
  public void addElement(int element, double[] local) {
    pattern.addMatrix(element, local, values());
  }

  /**
   * Imposes a Dirichlet condition on the assembled system, and keeps it symmetric if it was. The
   * unknown's row and column become those of the identity. Call it from one thread at a time.
   */
  public void fix(int unknown, double value, double[] rightHandSide) {
    Checks.count(rows(), rightHandSide.length, "values on the right-hand side");
    int diagonal = find(unknown, unknown);
    double[] values = values();
    for (int k = columnStarts()[unknown]; k < columnStarts()[unknown + 1]; k++) {
      int other = rowIndices()[k];
      rightHandSide[other] -= values[k] * value;
      values[k] = 0;
      values[find(unknown, other)] = 0;
    }
    values[diagonal] = 1;
    rightHandSide[unknown] = value;
  }
}

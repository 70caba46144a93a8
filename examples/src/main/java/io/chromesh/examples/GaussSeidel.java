package io.chromesh.examples;

import io.chromesh.Balance;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import io.chromesh.generate.Meshes;
import io.chromesh.schedule.Schedule;
import io.chromesh.sparse.GlobalMatrix;
import io.chromesh.sparse.SparseMatrix;
import io.chromesh.sparse.SparsityPattern;
import java.util.Arrays;
import java.util.Random;

/** Symmetric multicolor Gauss-Seidel: nodes of one color are not coupled, so they relax at once. */
public final class GaussSeidel {
  private static final int MOST_SWEEPS = 500;

  private GaussSeidel() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Mesh mesh = Meshes.tetrahedra(24, 24, 24);
    SparseMatrix matrix = diffusionStep(mesh);
    double[] exact = new Random(1).doubles(matrix.rows()).toArray();
    double[] right = new double[exact.length];
    matrix.multiply(exact, right);

    Coloring colors = Colorer.auto().withBalance(Balance.COUNT).color(mesh.nodes());
    Schedule forward = Schedule.of(colors);
    Schedule backward = forward.reversed();
    System.out.printf(
        "%d colors (at least %d are needed), with %s nodes%n",
        colors.colorCount(), colors.lowerBound(), Arrays.toString(colors.classSizes()));

    double[] x = new double[exact.length];
    int sweeps = 0;
    for (; forward.sum(node -> Math.pow(x[node] - exact[node], 2)) > 1e-16; sweeps++) {
      if (sweeps == MOST_SWEEPS) {
        throw new IllegalStateException("the sweeps do not converge");
      }
      forward.forEach(node -> relax(matrix, right, x, node));
      backward.forEach(node -> relax(matrix, right, x, node));
    }
    System.out.println("Converged in " + sweeps + " sweeps");

    if (!Arrays.equals(x, serialSweeps(matrix, right, colors.classes(), sweeps))) {
      throw new IllegalStateException("the serial sweeps give another result");
    }
    System.out.println("The serial sweeps give the same bits");
  }

  /** The matrix is symmetric, so a node's column is also its row. */
  private static void relax(SparseMatrix matrix, double[] right, double[] x, int node) {
    double residual = right[node];
    for (int k = matrix.columnStarts()[node]; k < matrix.columnStarts()[node + 1]; k++) {
      residual -= matrix.values()[k] * x[matrix.rowIndices()[k]];
    }
    x[node] += residual / matrix.get(node, node);
  }

  private static double[] serialSweeps(
      SparseMatrix matrix, double[] right, IndexLists classes, int sweeps) {
    double[] x = new double[right.length];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int k = 0; k < x.length; k++) {
        relax(matrix, right, x, classes.get(k));
      }
      for (int k = x.length - 1; k >= 0; k--) {
        relax(matrix, right, x, classes.get(k));
      }
    }
    return x;
  }

  /** One implicit step of diffusion along the edges of the tetrahedra. */
  private static SparseMatrix diffusionStep(Mesh mesh) {
    double[] local = new double[16];
    Arrays.setAll(local, k -> k / 4 == k % 4 ? 3.5 : -1);
    GlobalMatrix matrix = SparsityPattern.of(mesh, 1).newMatrix();
    Schedule.of(mesh).forEach(element -> matrix.addElement(element, local));
    return matrix;
  }
}

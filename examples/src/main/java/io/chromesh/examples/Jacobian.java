package io.chromesh.examples;

import io.chromesh.IndexLists;
import io.chromesh.sparse.ColumnGroups;
import io.chromesh.sparse.SparseMatrix;
import java.util.Random;
import java.util.function.IntConsumer;

/** Finds the Jacobian of Bratu's problem with convection from a few evaluations of its residual. */
public final class Jacobian {
  private static final int SIDE = 100;
  private static final int SIZE = SIDE * SIDE;
  private static final double SOURCE = 0.1;

  private int evaluations;

  private Jacobian() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Jacobian problem = new Jacobian();
    double[] u = new Random(1).doubles(SIZE).toArray();

    IndexLists columnsOfRow = IndexLists.from(SIZE, Jacobian::stencil);
    ColumnGroups groups = ColumnGroups.of(SIZE, columnsOfRow);
    SparseMatrix jacobian = groups.differentiate(problem::residual, u);
    System.out.printf("%s from %d evaluations%n", jacobian, problem.evaluations);

    double error = 0;
    for (int row = 0; row < SIZE; row++) {
      for (int column : columnsOfRow.toArray(row)) {
        error = Math.max(error, Math.abs(jacobian.get(row, column) - exact(u, row, column)));
      }
    }
    System.out.printf("Largest error in an entry: %.2e%n", error);
    if (!(error < 1e-6)) {
      throw new IllegalStateException("the Jacobian is wrong");
    }
  }

  /** The unknowns that one equation reads. */
  private static void stencil(int point, IntConsumer sink) {
    for (int other : new int[] {point - SIDE, point - 1, point, point + 1, point + SIDE}) {
      if (isBeside(point, other)) {
        sink.accept(other);
      }
    }
  }

  private void residual(double[] u, double[] result) {
    evaluations++;
    for (int p = 0; p < SIZE; p++) {
      double west = at(u, p, -1);
      double around = west + at(u, p, 1) + at(u, p, -SIDE) + at(u, p, SIDE);
      result[p] = 4 * u[p] - around + u[p] * (u[p] - west) - SOURCE * Math.exp(u[p]);
    }
  }

  private static double exact(double[] u, int row, int column) {
    if (column == row) {
      return 4 + 2 * u[row] - at(u, row, -1) - SOURCE * Math.exp(u[row]);
    }
    return column == row - 1 ? -1 - u[row] : -1;
  }

  /** The value a step away, which is 0 beyond the edge of the grid. */
  private static double at(double[] u, int point, int step) {
    return isBeside(point, point + step) ? u[point + step] : 0;
  }

  private static boolean isBeside(int point, int other) {
    return other >= 0 && other < SIZE && Math.abs(other % SIDE - point % SIDE) <= 1;
  }
}

package io.chromesh.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import io.chromesh.Mesh;
import io.chromesh.generate.Meshes;
import io.chromesh.schedule.Schedule;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GlobalMatrixTest {
  private final Random random = new Random(1);

  @Test
  void equalsDenseAssemblyOnMixedAndCollapsedElements() {
    for (int trial = 0; trial < 60; trial++) {
      int perNode = 1 + trial % 4;
      int[][] elements = new int[random.nextInt(15)][];
      Arrays.setAll(elements, e -> random.ints(random.nextInt(6), 0, 20).toArray());
      SparsityPattern pattern = SparsityPattern.of(Mesh.of(elements), perNode);
      GlobalMatrix matrix = pattern.newMatrix();
      int size = pattern.unknowns();
      double[][] dense = new double[size][size];
      double[] vector = new double[size];
      double[] expectedVector = new double[size];
      for (int e = 0; e < elements.length; e++) {
        int[] unknowns =
            Arrays.stream(elements[e])
                .flatMap(node -> IntStream.range(perNode * node, perNode * (node + 1)))
                .toArray();
        int n = unknowns.length;
        double[] local = random.ints(n * n, 1, 100).asDoubleStream().toArray();
        matrix.addElement(e, local);
        pattern.scatter(e, local, vector);
        for (int k = 0; k < local.length; k++) {
          dense[unknowns[k / n]][unknowns[k % n]] += local[k];
          expectedVector[unknowns[k % n]] += k < n ? local[k] : 0;
        }
        pattern.gather(e, vector, local);
        assertThat(Arrays.copyOf(local, n))
            .isEqualTo(Arrays.stream(unknowns).mapToDouble(i -> expectedVector[i]).toArray());
      }
      assertThat(toDense(matrix)).isDeepEqualTo(dense);
      assertThat(
              IntStream.range(0, size * size)
                  .filter(
                      k ->
                          k / size / perNode == k % size / perNode
                              || dense[k / size][k % size] != 0))
          .hasSize(pattern.entries());
    }
  }

  @Test
  void threadsGiveTheSerialMatrixToRoundingAndEachOthersToTheBit() {
    Mesh mesh = Meshes.tetrahedra(12, 12, 12);
    SparsityPattern pattern = SparsityPattern.of(mesh, 3);
    GlobalMatrix serial = pattern.newMatrix();
    for (int e = 0; e < mesh.size(); e++) {
      serial.addElement(e, fill(new double[144], e));
    }
    double[][] threaded =
        IntStream.of(1, 2, 8)
            .mapToObj(
                threads -> {
                  GlobalMatrix matrix = pattern.newMatrix();
                  Schedule.of(mesh)
                      .withThreads(threads)
                      .forEach(
                          () -> new double[144],
                          (local, e) -> matrix.addElement(e, fill(local, e)));
                  return matrix.values();
                })
            .toArray(double[][]::new);
    assertThat(
            IntStream.range(0, pattern.entries())
                .filter(k -> !(Math.abs(threaded[0][k] - serial.values()[k]) < 1e-12)))
        .isEmpty();
    assertThat(Arrays.equals(threaded[0], serial.values())).as("order shows in the bits").isFalse();
    assertThat(threaded[1]).isEqualTo(threaded[0]);
    assertThat(threaded[2]).isEqualTo(threaded[0]);
  }

  @Test
  void addingAllocatesNothing() {
    Mesh mesh = Meshes.hexahedra(20, 20, 20);
    GlobalMatrix matrix = SparsityPattern.of(mesh, 1).newMatrix();
    double[] local = new double[64];
    ThreadMXBean meter = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = meter.getCurrentThreadAllocatedBytes();
    for (int e = 0; e < mesh.size(); e++) {
      matrix.addElement(e, local);
    }
    assertThat(meter.getCurrentThreadAllocatedBytes() - before).isLessThan(mesh.size());
  }

  @Test
  void aNodeMayHaveMoreNeighborsThanTwoBytesCount() {
    int[][] spokes = new int[70_000][];
    Arrays.setAll(spokes, e -> new int[] {0, e + 1});
    GlobalMatrix matrix = SparsityPattern.of(Mesh.of(spokes), 1).newMatrix();
    IntStream.range(0, spokes.length)
        .forEach(e -> matrix.addElement(e, new double[] {1, -e, e, 2}));
    assertThat(IntStream.range(0, spokes.length))
        .allMatch(e -> matrix.get(e + 1, 0) == e && matrix.get(0, e + 1) == -e);
  }

  @Test
  void fixingAnUnknownMovesItsColumnToTheRightHandSide() {
    GlobalMatrix matrix = SparsityPattern.of(Mesh.of(new int[][] {{0, 1}, {1, 2}}), 1).newMatrix();
    matrix.addElement(0, new double[] {1, 2, 3, 4});
    matrix.addElement(1, new double[] {5, 6, 7, 8});
    double[] right = {10, 20, 30};
    matrix.fix(0, 2, right);
    assertThat(toDense(matrix)).isDeepEqualTo(new double[][] {{1, 0, 0}, {0, 9, 6}, {0, 7, 8}});
    assertThat(right).containsExactly(2, 14, 30);
    matrix.add(2, 1, 3);
    matrix.multiply(new double[] {1, 2, 3}, right);
    assertThat(right).containsExactly(1, 36, 44);
    matrix.clear();
    assertThat(matrix.values()).containsOnly(0);
  }

  @Test
  void refusesWhatDoesNotFit() {
    Mesh mesh = Mesh.of(new int[][] {{0, 1}, {1, 2}});
    GlobalMatrix matrix = SparsityPattern.of(mesh, 2).newMatrix();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matrix.addElement(1, new double[4]))
        .withMessage("the matrix of element 1 needs 16 values, not 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matrix.add(0, 5, 1))
        .withMessage("the pattern has no entry in row 0 and column 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparsityPattern.of(mesh, 100_000))
        .withMessageStartingWith("too many matrix entries");
  }

  static double[][] toDense(SparseMatrix matrix) {
    double[][] dense = new double[matrix.rows()][matrix.columns()];
    for (int row = 0; row < dense.length; row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        dense[row][column] = matrix.get(row, column);
      }
    }
    return dense;
  }

  private static double[] fill(double[] local, int element) {
    Arrays.setAll(local, k -> 1.0 / (1 + (element + k) % 97));
    return local;
  }
}

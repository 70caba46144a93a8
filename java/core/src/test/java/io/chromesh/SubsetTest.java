package io.chromesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import io.chromesh.color.Naive;
import io.chromesh.generate.Meshes;
import io.chromesh.schedule.Schedule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubsetTest {
  private final Mesh square = Meshes.quadrilaterals(5, 5);

  @Test
  void noneOneOrDisconnectedCellsAreColoredAndScheduled() {
    int[][] subsets = {{}, {7}, {24, 0, 1, 12}};
    for (Topology whole : List.of(square, square.hypergraph(), square.graph())) {
      for (int colors = 0; colors < subsets.length; colors++) {
        Subset subset = Subset.of(whole, subsets[colors]);
        Coloring coloring = Colorer.auto().color(subset.topology());
        assertThat(subset.topology()).hasSameClassAs(whole);
        assertThat(coloring.findConflict()).isEmpty();
        assertThat(coloring.colorCount()).isEqualTo(colors).isEqualTo(coloring.lowerBound());
        assertThat(Schedule.of(subset).sum(cell -> cell))
            .isEqualTo(Arrays.stream(subsets[colors]).sum());
      }
    }
  }

  @Test
  void objectsTouchAsTheyDidInTheWhole() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Topology whole = Naive.randomTopology(random);
      Subset subset = Subset.where(whole, object -> random.nextBoolean());
      BitSet[] before = Naive.mustDiffer(whole, Problem.DISTANCE_1);
      assertThat(Naive.mustDiffer(subset.topology(), Problem.DISTANCE_1))
          .isEqualTo(
              IntStream.range(0, subset.topology().size())
                  .mapToObj(
                      i -> Naive.setOf(before[subset.toWhole(i)].stream().map(subset::fromWhole)))
                  .toArray(BitSet[]::new));
    }
  }

  @Test
  void keepsWhatObjectsCarry() {
    Graph path =
        Graph.builder(IndexLists.copyOf(new int[][] {{1}, {0, 2}, {1}}))
            .idsFrom(10)
            .weights(Vectors.copyOf(1, new double[] {1, 2, 3}))
            .edgeWeights(Vectors.copyOf(1, new double[] {5, 5, 7, 7}))
            .build();
    Graph end = Subset.of(path, 2, 1).topology().graph();
    assertThat(end.id(0)).isEqualTo(12);
    assertThat(end.weights().orElseThrow().toArray()).containsExactly(3, 2);
    assertThat(end.edgeWeights().orElseThrow().toArray()).containsExactly(7, 7);
    Mesh cell = (Mesh) Subset.of(square, 7).topology();
    assertThat(cell.shape(0)).contains(Shape.QUADRILATERAL);
    assertThat(cell.coordinates().orElseThrow().get(0, 0)).isBetween(0.49, 0.51);
  }

  @Test
  void refusesRepeatedAndUnknownIndices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Subset.of(square, 3, 3))
        .withMessage("the subset lists index 3 twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Subset.of(square, 25))
        .withMessage("an index in the subset must be at most 24, not 25");
  }
}

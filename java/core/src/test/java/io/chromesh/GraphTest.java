package io.chromesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.chromesh.color.Colorer;
import io.chromesh.generate.Graphs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
  private static final int[][] ONE_WAY = {{1, 0, 1}, {2}, {}};

  @Test
  void oneWayEdgeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Graph.of(ONE_WAY))
        .withMessageContaining("vertex 0 lists vertex 1, but vertex 1 does not list vertex 0");
  }

  @Test
  void oneWayEdgesAreMirroredOnRequest() {
    Graph graph = Graph.builder(IndexLists.copyOf(ONE_WAY)).symmetrize().build();
    assertThat(lists(graph)).isDeepEqualTo(new int[][] {{1}, {0, 2}, {1}});
  }

  @Test
  void neighborOrderSurvivesDroppingLoopsAndRepeats() {
    Graph graph =
        Graph.builder(IndexLists.copyOf(new int[][] {{2, 0, 1, 2}, {0}, {0}}))
            .edgeWeights(Vectors.copyOf(1, new double[] {5, 9, 7, 8, 7, 5}))
            .build();
    assertThat(lists(graph)).isDeepEqualTo(new int[][] {{2, 1}, {0}, {0}});
    assertThat(graph.edgeWeights().orElseThrow().toArray()).containsExactly(5, 7, 7, 5);
    assertThat(graph.isSorted()).isFalse();
  }

  @Test
  void endsMustAgreeOnAnEdgeWeight() {
    Graph.Builder builder =
        Graph.builder(IndexLists.copyOf(new int[][] {{1}, {0, 2}, {}}))
            .edgeWeights(Vectors.copyOf(1, new double[] {3, 4, 6}));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("vertex 0 and vertex 1 give their edge different weights");
    assertThat(builder.symmetrize().build().edgeWeights().orElseThrow().toArray())
        .containsExactly(3, 3, 6, 6);
  }

  @Test
  void arraysFromOneSpeakTheCallersNumbers() {
    Graph graph = Graph.of(IndexLists.copyOf(new int[] {1, 2, 3}, new int[] {2, 1}, 1));
    assertThat(lists(graph)).isDeepEqualTo(new int[][] {{1}, {0}});
    assertThat(graph.id(1)).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Graph.of(IndexLists.copyOf(new int[] {1, 2, 3}, new int[] {2, 0}, 1)))
        .withMessage("vertex 2 lists neighbor 0, which is outside 1..2");
  }

  @Test
  void badOffsetsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IndexLists.wrap(new int[] {0, 2, 1}, new int[1]))
        .withMessageContaining("offsets[2]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IndexLists.wrap(new int[] {0, 2}, new int[1]))
        .withMessageContaining("expected 2 values");
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "-100, -3", "4294967296, 4294967296", "9223372036854775800, 1"})
  void sparseIdsGiveTheColorsOfDenseOnes(long first, long step) {
    Graph dense = Graphs.random(500, 12, 1);
    long[] ids = IntStream.range(0, 500).mapToLong(v -> first + step * v).toArray();
    IdSource neighbors =
        (v, sink) -> Arrays.stream(dense.neighbors().toArray(v)).forEach(u -> sink.accept(ids[u]));
    Graph sparse = Graph.builder(ids, neighbors).build();
    assertThat(sparse.id(499)).isEqualTo(ids[499]);
    assertThat(Colorer.auto().color(sparse).toArray())
        .isEqualTo(Colorer.auto().color(dense).toArray());
  }

  @Test
  void unknownAndRepeatedIdsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Graph.builder(new long[] {10, 20}, (v, sink) -> sink.accept(30)))
        .withMessage("vertex 10 lists 30, but no vertex has that id");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Graph.builder(new long[] {10, 20, 10}, (v, sink) -> {}))
        .withMessage("vertex id 10 is listed twice");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void badWeightIsNamed(double weight) {
    Graph.Builder builder =
        Graph.builder(IndexLists.copyOf(new int[2][0]))
            .weights(Vectors.copyOf(1, new double[] {1, weight}));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("vertex 1 has weight " + weight);
  }

  @Test
  void callbackExceptionArrivesAsItself() {
    RuntimeException thrown = new IllegalStateException("mine");
    assertThatThrownBy(
            () ->
                IndexLists.from(
                    1,
                    (v, sink) -> {
                      throw thrown;
                    }))
        .isSameAs(thrown);
  }

  @Property(tries = 300, seed = "1")
  void agreesWithAnAdjacencyMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(5);
    int[][] given = new int[size][];
    boolean[][] listed = new boolean[size][size];
    for (int v = 0; v < size; v++) {
      given[v] = random.ints(random.nextInt(9), 0, size).toArray();
      for (int u : given[v]) {
        listed[v][u] = u != v;
      }
    }
    Graph graph = Graph.builder(IndexLists.copyOf(given)).symmetrize().build();
    boolean symmetric = true;
    for (int v : IntStream.range(0, size).toArray()) {
      assertThat(graph.neighbors().toArray(v))
          .containsExactlyInAnyOrder(
              IntStream.range(0, size).filter(u -> listed[u][v] || listed[v][u]).toArray());
      symmetric &= IntStream.range(0, size).allMatch(u -> listed[u][v] == listed[v][u]);
    }
    if (symmetric) {
      assertThat(lists(Graph.of(given))).isDeepEqualTo(lists(graph));
    } else {
      assertThatIllegalArgumentException().isThrownBy(() -> Graph.of(given));
    }
  }

  private static int[][] lists(Graph graph) {
    return IntStream.range(0, graph.size())
        .mapToObj(graph.neighbors()::toArray)
        .toArray(int[][]::new);
  }
}

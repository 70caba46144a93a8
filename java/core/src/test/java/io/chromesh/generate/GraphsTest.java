package io.chromesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.chromesh.Graph;
import io.chromesh.Problem;
import io.chromesh.color.Colorer;
import io.chromesh.color.Naive;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphsTest {
  /** A connected surface of triangles with Euler characteristic 2 is a sphere. */
  @ParameterizedTest
  @ValueSource(ints = {14, 15, 16, 100, 2000})
  void aPlanarGraphTriangulatesTheSphere(int vertices) {
    Graph graph = Graphs.planar(vertices, vertices);
    BitSet[] neighbors = Naive.mustDiffer(graph, Problem.DISTANCE_1);
    assertThat(graph.edgeCount()).isEqualTo(3 * vertices - 6);
    BitSet all = new BitSet();
    all.set(0, vertices);
    assertThat(isConnected(all, neighbors)).isTrue();
    for (BitSet ring : neighbors) {
      assertThat(ring.cardinality()).isGreaterThanOrEqualTo(5);
      assertThat(ring.stream().map(u -> common(ring, neighbors[u]).cardinality())).containsOnly(2);
      assertThat(isConnected(ring, neighbors)).isTrue();
    }
  }

  /** From 4 on, these are the sizes of DIMACS's myciel3, myciel5 and myciel7. */
  @ParameterizedTest
  @CsvSource({"2, 2, 1", "3, 5, 5", "4, 11, 20", "6, 47, 236", "8, 191, 2360"})
  void aMycielskiGraphHasNoTriangle(int colors, int vertices, int edges) {
    Graph graph = Graphs.mycielski(colors);
    assertThat(graph.size()).isEqualTo(vertices);
    assertThat(graph.edgeCount()).isEqualTo(edges);
    BitSet[] neighbors = Naive.mustDiffer(graph, Problem.DISTANCE_1);
    for (BitSet near : neighbors) {
      assertThat(near.stream().noneMatch(u -> near.intersects(neighbors[u]))).isTrue();
    }
    assertThat(Colorer.greedy().withRecoloring(10).color(graph).colorCount()).isEqualTo(colors);
  }

  @Test
  void cliquesAreCompleteAndJoined() {
    Graph graph = Graphs.cliques(100, 10, 4, 1);
    BitSet[] neighbors = Naive.mustDiffer(graph, Problem.DISTANCE_1);
    for (int v = 0; v < 1000; v++) {
      assertThat(neighbors[v].get(v / 10 * 10, v / 10 * 10 + 10).cardinality()).isEqualTo(9);
    }
    assertThat(graph.edgeCount()).isBetween(4500 + 1950, 4500 + 2000);
  }

  @Test
  void theSeedDecides() {
    List<LongFunction<Graph>> families =
        List.of(
            seed -> Graphs.random(200, 6, seed),
            seed -> Graphs.cliques(20, 5, 2, seed),
            seed -> Graphs.planar(200, seed),
            seed -> Graphs.rmat(7, 4, seed));
    for (LongFunction<Graph> family : families) {
      assertThat(family.apply(1).isSorted()).isTrue();
      assertThat(family.apply(1).neighbors().values())
          .isEqualTo(family.apply(1).neighbors().values())
          .isNotEqualTo(family.apply(2).neighbors().values());
    }
  }

  @Test
  void refusesWhatNoArrayCanHold() {
    int most = Integer.MAX_VALUE;
    for (Runnable tooLarge :
        List.<Runnable>of(
            () -> Graphs.cliques(most, most, 0, 0),
            () -> Graphs.cliques(1, 100_000, 0, 0),
            () -> Graphs.cliques(2, 2, Double.POSITIVE_INFINITY, 0),
            () -> Graphs.planar(most, 0),
            () -> Graphs.random(most, 0, 0),
            () -> Graphs.mycielski(20))) {
      assertThatIllegalArgumentException().isThrownBy(tooLarge::run);
    }
  }

  private static BitSet common(BitSet first, BitSet second) {
    return Naive.setOf(first.stream().filter(second::get));
  }

  private static boolean isConnected(BitSet members, BitSet[] neighbors) {
    BitSet reached = Naive.setOf(members.stream().limit(1));
    for (int before = 0; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (int v : reached.stream().toArray()) {
        reached.or(neighbors[v]);
      }
      reached.and(members);
    }
    return reached.equals(members);
  }
}

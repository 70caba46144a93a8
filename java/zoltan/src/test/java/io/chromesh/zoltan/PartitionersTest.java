package io.chromesh.zoltan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import io.chromesh.generate.Graphs;
import io.chromesh.generate.Meshes;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import io.chromesh.partition.Quality;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionersTest {
  private static final Mesh MESH = Meshes.hexahedra(12, 12, 12);

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"phg", "scotch", "rcb", "rib", "hsfc"})
  @interface ForEachPartitioner {}

  @ForEachPartitioner
  void balancesAndCutsLittle(String name) {
    Quality quality = Partitioner.named(name).partition(MESH, 8).quality(MESH);
    assertThat(quality.imbalance()).isLessThan(1.11);
    assertThat(quality.edgeCut()).isLessThan(0.3 * MESH.graph().edgeCount());
  }

  @ForEachPartitioner
  void givesTheSamePartsOnEveryThread(String name) {
    Partitioner partitioner = Partitioner.named(name);
    int[] alone = partitioner.partition(MESH, 5).toArray();
    List<int[]> together =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(run -> partitioner.partition(MESH, 5).toArray())
            .toList();
    assertThat(together).allSatisfy(parts -> assertThat(parts).isEqualTo(alone));
  }

  @ForEachPartitioner
  void onePartHoldsEverythingAndZeroPartsAreRefused(String name) {
    Partitioner partitioner = Partitioner.named(name);
    assertThat(partitioner.partition(MESH, 1).toArray()).containsOnly(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> partitioner.partition(MESH, 0))
        .withMessageContaining("number of parts");
  }

  @ForEachPartitioner
  void leavesNoPartEmptyWhileObjectsAreToSpare(String name) {
    List<Graph> degenerate =
        List.of(
            placed(new int[0][]),
            placed(new int[][] {{1}, {0, 2}, {1}}, 0, 1, 2),
            placed(new int[][] {{}, {}, {}, {}, {}}, 7, 7, 7, 7, 7),
            placed(new int[][] {{1}, {0}, {}, {4}, {3}, {}}, 0, 0, 0, 1e100, -1e100, 1e-300));
    for (Graph graph : degenerate) {
      for (int parts = 2; parts <= 7; parts++) {
        assertThat(Partitioner.named(name).partition(graph, parts).emptyParts())
            .isEqualTo(Math.max(0, parts - graph.size()));
      }
    }
  }

  @ForEachPartitioner
  void balancesWeights(String name) {
    double[] weights = IntStream.range(0, MESH.size()).mapToDouble(i -> i < 300 ? 9 : 1).toArray();
    Graph graph =
        Graph.builder(MESH.graph().neighbors())
            .weights(Vectors.wrap(1, weights))
            .coordinates(MESH.coordinates().orElseThrow())
            .build();
    assertThat(Partitioner.named(name).partition(graph, 4).quality(graph).imbalance())
        .isLessThan(1.11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"metis", "metis-volume", "metis-recursive", "block", "cyclic", "random"})
  void theOtherNamesOfTheCommandLineBalanceToo(String name) {
    assertThat(Partitioner.named(name).partition(MESH, 8).quality(MESH).imbalance())
        .isLessThan(1.04);
  }

  @Test
  void everyModelOfPhgTakesEveryTopology() {
    List<Topology> topologies =
        List.of(
            Graphs.grid(5, 5, 1),
            Graph.of(new int[6][0]),
            Meshes.triangles(4, 4),
            Hypergraph.of(6, new int[0][]),
            Hypergraph.of(6, new int[][] {{}, {}}),
            Hypergraph.of(6, new int[][] {{}, {0}, {1, 2, 3}, {}, {0, 1, 2, 3, 4, 5}, {}}));
    for (Topology topology : topologies) {
      for (Phg phg : List.of(Phg.graph(), Phg.hypergraph())) {
        assertThat(phg.partition(topology, 4).partSizes()).hasSize(4).doesNotContain(0);
      }
    }
  }

  @Test
  void phgHonorsItsSeedAndTolerance() {
    Partition tight = Phg.standard().withImbalance(1.01).partition(MESH, 7);
    assertThat(tight.quality(MESH).imbalance()).isLessThan(1.02);
    assertThat(Phg.standard().withImbalance(1.01).withSeed(5).partition(MESH, 7).toArray())
        .isNotEqualTo(tight.toArray());
  }

  @Test
  void rcbBalancesSeveralWeights() {
    for (int dimension = 2; dimension <= 4; dimension++) {
      double[] weights = new Random(1).doubles((long) dimension * MESH.size()).toArray();
      Graph graph =
          Graph.builder(MESH.graph().neighbors())
              .weights(Vectors.wrap(dimension, weights))
              .coordinates(MESH.coordinates().orElseThrow())
              .build();
      assertThat(Partitioner.named("rcb").partition(graph, 4).quality(graph).imbalance())
          .isLessThan(1.11);
    }
  }

  @Test
  void refusesWhatZoltanWouldGetWrong() {
    assertRefused("rcb", Graph.of(new int[3][0]), "needs coordinates");
    assertRefused("rib", placed(new int[3][0], 0, 1, 1e300), "coordinate 1.0E300");
    assertRefused("phg", weighted(1, 0, 0, 0), "weights are zero");
    assertRefused("phg", weighted(1, 1, 1, 1e39), "overflows");
    assertRefused("phg", weighted(2, 1, 1, 1, 1, 1, 1), "2 weights each");
  }

  private static void assertRefused(String name, Graph graph, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Partitioner.named(name).partition(graph, 2))
        .withMessageContaining(cause);
  }

  private static Graph placed(int[][] neighbors, double... x) {
    return Graph.builder(IndexLists.copyOf(neighbors)).coordinates(Vectors.wrap(1, x)).build();
  }

  private static Graph weighted(int dimension, double... weights) {
    return Graph.builder(IndexLists.copyOf(new int[3][0]))
        .weights(Vectors.wrap(dimension, weights))
        .build();
  }
}

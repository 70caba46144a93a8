package io.chromesh.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.chromesh.Balance;
import io.chromesh.Graph;
import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import io.chromesh.generate.Graphs;
import io.chromesh.generate.Meshes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Balance, recoloring and pins, which apply to every algorithm. */
class AdjustmentsTest {
  private final Random random = new Random(1);

  @Test
  void everyColorerKeepsPinsThroughRecoloringAndBalancing() {
    for (Colorer algorithm : Colorer.all()) {
      for (Problem problem : algorithm.problems()) {
        Colorer colorer = algorithm.withProblem(problem).withThreads(2);
        Topology topology = Naive.randomTopology(random);
        BitSet[] mustDiffer = Naive.mustDiffer(topology, problem);
        int[] pins = randomPins(mustDiffer, random.nextBoolean() ? 0.9 : 0.2);
        int[] colors =
            colorer
                .withPinnedColors(pins)
                .withRecoloring(random.nextInt(3))
                .withBalance(random.nextBoolean() ? Balance.COUNT : Balance.NONE)
                .color(topology)
                .toArray();
        assertThat(Naive.isValid(mustDiffer, colors)).as("%s, %s", colorer, problem).isTrue();
        assertThat(IntStream.range(0, pins.length))
            .allMatch(v -> pins[v] < 0 || pins[v] == colors[v]);
      }
    }
  }

  @Test
  void autoGivesEachFreeObjectTheLowestColorLeft() {
    for (int trial = 0; trial < 100; trial++) {
      Topology topology = Naive.randomTopology(random);
      BitSet[] mustDiffer = Naive.mustDiffer(topology, Problem.DISTANCE_2);
      int[] expected = randomPins(mustDiffer, random.nextDouble());
      Colorer pinned = Colorer.auto().withProblem(Problem.DISTANCE_2).withPinnedColors(expected);
      for (int v = 0; v < expected.length; v++) {
        if (expected[v] < 0) {
          expected[v] = Naive.setOf(mustDiffer[v].stream().map(u -> expected[u])).nextClearBit(0);
        }
      }
      Coloring coloring = pinned.color(topology);
      assertThat(coloring.toArray()).isEqualTo(expected);
      assertThat(pinned.withRecoloring(3).color(topology).colorCount())
          .isLessThanOrEqualTo(coloring.colorCount());
    }
  }

  @Test
  void namesBadPinsByTheCallersIds() {
    Mesh mesh = Mesh.builder(Meshes.quadrilaterals(3, 1).elements()).idsFrom(10).build();
    Graph path = Graph.builder(mesh.graph().neighbors()).idsFrom(10).build();
    for (Topology topology : List.of(mesh, path)) {
      assertRefused(
          topology, "objects 11 and 12 must differ, but both are pinned to color 4", -1, 4, 4);
      assertRefused(
          topology, "object 10 is pinned to color -2, which is outside 0..65535", -2, 0, 1);
      assertRefused(topology, "expected 3 pinned colors, found 1", 0);
    }
  }

  @Test
  void balancingAndRecoloringAddNoColor() {
    for (int trial = 0; trial < 300; trial++) {
      Topology topology = Naive.randomTopology(random);
      Problem problem = Problem.values()[trial % 3];
      Colorer plain = Colorer.named(trial % 2 == 0 ? "auto" : "fisc").withProblem(problem);
      Coloring before = plain.color(topology);
      Coloring balanced = plain.withBalance(Balance.COUNT).color(topology);
      Coloring both = plain.withBalance(Balance.COUNT).withRecoloring(2).color(topology);
      BitSet[] mustDiffer = Naive.mustDiffer(topology, problem);
      assertThat(Naive.isValid(mustDiffer, balanced.toArray())).isTrue();
      assertThat(Naive.isValid(mustDiffer, both.toArray())).isTrue();
      assertThat(balanced.classSizes()).hasSize(before.colorCount()).doesNotContain(0);
      assertThat(largestClass(balanced)).isLessThanOrEqualTo(largestClass(before));
      assertThat(both.colorCount()).isLessThanOrEqualTo(before.colorCount());
    }
  }

  @Test
  void recoloringSavesColors() {
    Graph graph = Graphs.random(2000, 30, 1);
    assertThat(Colorer.auto().withRecoloring(20).color(graph).colorCount())
        .isLessThan(Colorer.auto().color(graph).colorCount());
  }

  @Test
  void balancesHundredsOfColors() {
    int[][] fanAndIslands = new int[3000][];
    Arrays.setAll(fanAndIslands, e -> new int[] {e < 300 ? 0 : e});
    Coloring coloring = Colorer.auto().withBalance(Balance.COUNT).color(Mesh.of(fanAndIslands));
    assertThat(coloring.classSizes()).hasSize(300).containsOnly(10);
  }

  @Test
  void balancesByWeight() {
    Mesh plain = Meshes.tetrahedra(8, 8, 8);
    double[] weights = random.doubles(plain.size()).map(x -> x < 0.05 ? 30 : 1).toArray();
    Mesh mesh = Mesh.builder(plain.elements()).weights(Vectors.copyOf(1, weights)).build();
    Colorer colorer = Colorer.auto().withBalance(Balance.WEIGHT);
    Coloring coloring = colorer.color(mesh);
    double[] loads = new double[coloring.colorCount()];
    IntStream.range(0, mesh.size()).forEach(e -> loads[coloring.colorOf(e)] += weights[e]);
    double mean = Arrays.stream(weights).sum() / loads.length;
    assertThat(coloring.findConflict()).isEmpty();
    assertThat(Arrays.stream(loads)).allMatch(load -> load < 1.05 * mean);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> colorer.color(plain))
        .withMessage("cannot balance by weight: no object has one");
  }

  /** A share of a valid coloring that has gaps, and that first fit would not find. */
  private int[] randomPins(BitSet[] mustDiffer, double share) {
    int size = mustDiffer.length;
    int[] backward = IntStream.range(0, size).map(v -> size - 1 - v).toArray();
    return Arrays.stream(Naive.firstFit(mustDiffer, backward))
        .map(color -> random.nextDouble() < share ? 2 * color : -1)
        .toArray();
  }

  private static void assertRefused(Topology topology, String message, int... pins) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Colorer.auto().withPinnedColors(pins).color(topology))
        .withMessage(message);
  }

  private static int largestClass(Coloring coloring) {
    return Arrays.stream(coloring.classSizes()).max().orElse(0);
  }
}

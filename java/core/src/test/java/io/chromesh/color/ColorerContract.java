package io.chromesh.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.chromesh.Graph;
import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.generate.Graphs;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds for every algorithm. The tests of other modules inherit it for theirs. */
public abstract class ColorerContract {
  private static final List<Graph> CLIQUES =
      IntStream.of(32, 33, 63, 64, 65, 130, 300).mapToObj(Graphs::complete).toList();
  private static final Graph LARGE = Graphs.random(20_000, 10, 1);

  private final Colorer colorer;

  protected ColorerContract(Colorer colorer) {
    this.colorer = colorer;
  }

  @Test
  void isValidOnRandomInputs() {
    Random random = new Random(colorer.name().hashCode());
    for (int i = 0; i < 12; i++) {
      Topology topology = Naive.randomTopology(random);
      int parts = 1 + random.nextInt(9);
      Partition partition = Partition.of(parts, random.ints(topology.size(), 0, parts).toArray());
      for (Problem problem : colorer.problems()) {
        Coloring coloring =
            colorer.withProblem(problem).withThreads(1 + i % 3).color(topology, partition);
        assertThat(Naive.isValid(Naive.mustDiffer(topology, problem), coloring.toArray())).isTrue();
        assertThat(coloring.classSizes()).doesNotContain(0);
        assertThat(coloring.lowerBound()).isLessThanOrEqualTo(coloring.colorCount());
      }
    }
  }

  @Test
  void hasNoCapOnColors() {
    for (Problem problem : colorer.problems()) {
      for (Graph clique : CLIQUES) {
        assertOptimal(colorer.withProblem(problem).color(clique), clique.size());
      }
    }
    assertOptimal(colorer.withProblem(Problem.DISTANCE_2).color(Naive.star(300)), 301);
    assertOptimal(colorer.color(Mesh.of(new int[1000][1])), 1000);
  }

  @Test
  void colorsNothing() {
    for (Problem problem : colorer.problems()) {
      assertOptimal(colorer.withProblem(problem).color(Graph.of(new int[0][])), 0);
      assertOptimal(colorer.withProblem(problem).color(Mesh.of(new int[0][])), 0);
    }
  }

  @Test
  void isValidOnThreadsAndAsDeterministicAsItClaims() {
    Partition partition = Partitioner.block().partition(LARGE, 5);
    Coloring threaded = colorer.withThreads(4).color(LARGE, partition);
    assertThat(threaded.findConflict()).isEmpty();
    if (colorer.isDeterministic()) {
      int[] alone = colorer.withThreads(1).color(LARGE, partition).toArray();
      assertThat(Arrays.mismatch(threaded.toArray(), alone)).isEqualTo(-1);
    }
  }

  @Test
  void recoloringAddsNoColor() {
    Graph graph = Graphs.random(300, 40, 2);
    Coloring recolored = colorer.withThreads(1).withRecoloring(3).color(graph);
    assertThat(recolored.findConflict()).isEmpty();
    if (colorer.isDeterministic()) {
      int before = colorer.withThreads(1).color(graph).colorCount();
      assertThat(recolored.colorCount()).isLessThanOrEqualTo(before);
    }
  }

  @Test
  void honorsInterruption() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> colorer.color(LARGE)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void assertOptimal(Coloring coloring, int colors) {
    assertThat(coloring.findConflict()).isEmpty();
    assertThat(coloring.colorCount()).isEqualTo(colors);
    if (coloring.problem() != Problem.PARTIAL_DISTANCE_2) {
      assertThat(coloring.lowerBound()).isEqualTo(colors);
    }
  }
}

package io.chromesh.zoltan;

import static io.chromesh.zoltan.Slice.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.Graph;
import io.chromesh.Problem;
import io.chromesh.color.Colorer;
import io.chromesh.color.Verifier;
import io.chromesh.generate.Graphs;
import io.chromesh.zoltan.Comparison.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Both colorers on four ranks. */
class RanksColorChecks {
  private static final List<String> COLORERS =
      List.of("COLORING_PACKAGE=JAVA", "COLORING_PACKAGE=ZOLTAN");
  private static final Graph GRAPH = Graphs.random(600, 8, 1);
  private static final Slice CYCLIC = Slice.cyclic(GRAPH);

  void javaAndZoltanGiveTheSameColors() {
    for (Slice slice : List.of(CYCLIC, Slice.blocks(GRID), Slice.of(GRAPH, v -> v % 5 % 3))) {
      for (String order : List.of("I", "B", "U", "N", "L")) {
        for (int superstep : new int[] {7, 100_000}) {
          assertSameColors(slice, "VERTEX_VISIT_ORDER=" + order + " SUPERSTEP_SIZE=" + superstep);
        }
      }
    }
  }

  void javaAndZoltanRecolorAlike() {
    for (String permutation : List.of("NONDECREASING", "NONINCREASING", "FORWARD", "REVERSE")) {
      assertSameColors(
          CYCLIC, "RECOLORING_NUM_OF_ITERATIONS=3 RECOLORING_PERMUTATION=" + permutation);
    }
  }

  void hypergraphCallbacksServeToo() {
    for (String colorer : COLORERS) {
      assertThat(CYCLIC.asHypergraph(colorer).color()).isEqualTo(CYCLIC.asGraph(colorer).color());
    }
  }

  void anyRankMayAskForAnyColor() {
    for (String colorer : COLORERS) {
      Zoltan zoltan = CYCLIC.asGraph(colorer);
      int[] all = CYCLIC.whole(zoltan.color());
      int[] asked = IntStream.range(0, 5 * RANK).map(i -> 599 - i / 2).toArray();
      assertThat(zoltan.color(Arrays.stream(asked).mapToLong(Slice::id).toArray()))
          .isEqualTo(Arrays.stream(asked).map(v -> all[v]).toArray());
    }
  }

  void everyProblemIsSolvedWithEmptyRanksToo() {
    for (Slice slice : List.of(CYCLIC, Slice.of(Graphs.grid(3, 1, 1), v -> v + 1))) {
      for (String colorer : COLORERS) {
        assertSolves(slice, Problem.DISTANCE_1, colorer + " COMM_PATTERN=A");
        assertSolves(slice, Problem.DISTANCE_2, colorer + " COLORING_PROBLEM=DISTANCE-2");
        String partial = colorer + " COLORING_PROBLEM=PARTIAL-DISTANCE-2";
        assertSolves(slice, Problem.DISTANCE_2, partial);
        assertSolves(slice, Problem.PARTIAL_DISTANCE_2, partial + " GRAPH_SYMMETRIZE=BIPARTITE");
      }
    }
  }

  /** Left to itself, Zoltan hangs on the first and corrupts memory on the others. */
  void zoltanSurvivesItsWorstCases() {
    String zoltan = "COLORING_PACKAGE=ZOLTAN ";
    Slice halves = Slice.of(GRID, v -> v / 72);
    assertSolves(
        halves,
        Problem.DISTANCE_1,
        zoltan + "COMM_PATTERN=A SUPERSTEP_SIZE=1 VERTEX_VISIT_ORDER=N");
    Slice pair = Slice.cyclic(Graphs.complete(2));
    assertSolves(pair, Problem.DISTANCE_1, zoltan + "RECOLORING_NUM_OF_ITERATIONS=3");
    assertSolves(
        Slice.of(Graphs.random(245, 3, 2), v -> 0),
        Problem.PARTIAL_DISTANCE_2,
        zoltan + "COLORING_PROBLEM=BIPARTITE GRAPH_SYMMETRIZE=BIPARTITE");
  }

  void partialColoringSeparatesOnlyWhatSomeRankRequests() {
    Slice path = Slice.cyclic(Graphs.grid(8, 1, 1));
    for (String colorer : COLORERS) {
      Zoltan zoltan = path.asGraph(colorer + " COLORING_PROBLEM=PARTIAL-DISTANCE-2");
      int[] requests = {7, 4, 2, 7};
      int[] colors = zoltan.color(new long[] {id(requests[RANK])});
      long[] all = RANKS.allGather(colors[0]);
      assertThat(all[0]).isEqualTo(all[3]).isOne();
      assertThat(List.of(all[1], all[2])).containsExactlyInAnyOrder(1L, 2L);
    }
  }

  void comparesOnTheRanks() {
    Slice slice = Slice.blocks(GRAPH);
    List<Run> runs =
        slice.asGraph("VERTEX_VISIT_ORDER=B SUPERSTEP_SIZE=9").compareColorings().runs();
    assertThat(runs).extracting(Run::algorithm).containsExactly("auto", "fbsc", "zoltan");
    assertThat(runs).allMatch(Run::valid);
    assertThat(runs.get(2).colors()).isEqualTo(runs.get(1).colors());
    assertThat(slice.whole(runs.get(1).colors()))
        .isEqualTo(Colorer.named("fbsc").withSuperstep(9).color(GRAPH, slice.owners()).toArray());
  }

  private static void assertSameColors(Slice slice, String settings) {
    assertThat(slice.asGraph(settings).color())
        .as(settings)
        .isEqualTo(slice.asGraph(settings + " COLORING_PACKAGE=ZOLTAN").color());
  }

  private static void assertSolves(Slice slice, Problem problem, String settings) {
    int[] colors = slice.whole(slice.asGraph(settings).color());
    assertThat(Verifier.findConflict(slice.graph(), problem, colors)).as(settings).isEmpty();
  }
}

package io.chromesh.zoltan;

import static io.chromesh.zoltan.Slice.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rank 2 of four makes a mistake, and every rank hears what it was. */
class RanksFailureChecks {
  private static final Slice CYCLIC = Slice.cyclic(GRID);
  private static final List<Consumer<Zoltan>> CALLS =
      List.of(
          Zoltan::partition,
          Zoltan::color,
          zoltan -> zoltan.setParam("COLORING_PACKAGE", "ZOLTAN").color(),
          Zoltan::compareColorings,
          Zoltan::evaluate,
          Zoltan::order);

  void aThrowingCallback() {
    RuntimeException mine = new ArithmeticException("mine");
    Consumer<Zoltan> mistake =
        zoltan ->
            zoltan.setNumEdgesFn(
                (id, local) -> {
                  throw mine;
                });
    assertAllCallsFail(mistake, "mine");
    assertThatThrownBy(spoiled("LB_METHOD=GRAPH", mistake)::partition)
        .matches(thrown -> thrown.equals(mine) == (RANK == 2));
  }

  void aNeighborThatNoRankOwns() {
    assertAllCallsFail(
        zoltan ->
            zoltan.setEdgeListFn((id, local, ids, procs, dim, weights) -> Arrays.fill(ids, 77)),
        "77");
  }

  void anIdThatTwoRanksOwn() {
    assertAllCallsFail(
        zoltan ->
            zoltan.setObjListFn(
                (ids, locals, dim, weights) -> Arrays.setAll(ids, i -> id(i == 0 ? 9 : 4 * i + 2))),
        "id " + id(9) + " is owned by both rank 1 and rank 2");
  }

  void edgesThatOnlyTheOtherEndLists() {
    assertAllCallsFail(zoltan -> zoltan.setNumEdgesFn((id, local) -> 0), "not symmetric");
  }

  void anotherParameter() {
    assertAllCallsFail(zoltan -> zoltan.setParam("SEED", "5"), "SEED=5");
  }

  void aClosedInstance() {
    assertFails("LB_METHOD=RCB", Zoltan::close, "closed");
  }

  void anotherCall() {
    Zoltan zoltan = CYCLIC.asGraph("LB_METHOD=GRAPH");
    assertThatThrownBy(RANK == 2 ? zoltan::color : zoltan::partition)
        .hasMessageContaining("rank 0 has partition, but rank 2 has color");
  }

  void anInterruption() {
    Consumer<Zoltan> mistake =
        zoltan ->
            zoltan.setGeomMultiFn((ids, locals, dim, x) -> Thread.currentThread().interrupt());
    assertFails("LB_METHOD=RCB", mistake, "interrupted");
    assertThat(Thread.interrupted()).isEqualTo(RANK == 2);
  }

  void badCoordinates() {
    assertFails("LB_METHOD=RIB", z -> z.setGeomFn((id, local, x) -> x[0] = Double.NaN), "NaN");
    assertFails("LB_METHOD=RCB", z -> z.setNumGeomFn(() -> 3), "number of coordinates");
  }

  void badLists() {
    Zoltan zoltan = CYCLIC.asGraph("LB_METHOD=RCB");
    assertThatThrownBy(() -> zoltan.color(RANK == 2 ? new long[] {5} : new long[0]))
        .hasMessageContaining("requested id 5");
    assertThatThrownBy(() -> zoltan.invertLists(List.of(new LoadBalance.Move(1, 0, 2 * RANK, 0))))
        .hasMessageContaining("needs a rank in 0..3");
  }

  void aBadHierarchy() {
    Zoltan zoltan = CYCLIC.asGraph("LB_METHOD=HIER").setHierNumLevelsFn(() -> 2);
    zoltan.setHierMethodFn((level, inner) -> inner.setParam("LB_METHOD", "HSFC"));
    zoltan.setHierPartFn(level -> level == 0 ? RANK / 2 : RANK == 2 ? 1 : RANK % 2);
    assertThatThrownBy(zoltan::partition).hasMessageContaining("level 1 must count from 0");
    zoltan.setHierPartFn(level -> level == 0 ? RANK / 2 : RANK == 1 ? 1 : 0);
    assertThatThrownBy(zoltan::partition).hasMessageContaining("ranks [2, 3] have the same part");
    zoltan.setHierPartFn(level -> level == 0 ? RANK / 2 : RANK % 2);
    assertThat(CYCLIC.partition(zoltan).partSizes()).containsOnly(36);
  }

  void weightlessRanksAreNoMistake() {
    int[] own = CYCLIC.own();
    for (int heavy : IntStream.range(0, 24).map(i -> 6 * i).toArray()) {
      Zoltan zoltan = CYCLIC.asGraph("LB_METHOD=HSFC OBJ_WEIGHT_DIM=1 NUM_GLOBAL_PARTS=3");
      zoltan.setObjListFn(
          (ids, locals, dimension, weights) -> {
            Arrays.setAll(ids, i -> id(own[i]));
            IntStream.range(0, own.length)
                .forEach(i -> weights[i] = own[i] % 50 == heavy % 50 ? 0.7f : 0);
          });
      assertThat(CYCLIC.partition(zoltan).emptyParts()).isZero();
    }
  }

  private static Zoltan spoiled(String settings, Consumer<Zoltan> mistake) {
    Zoltan zoltan = CYCLIC.asGraph(settings);
    if (RANK == 2) {
      mistake.accept(zoltan);
    }
    return zoltan;
  }

  private static void assertFails(String settings, Consumer<Zoltan> mistake, String cause) {
    assertThatThrownBy(spoiled(settings, mistake)::partition).hasMessageContaining(cause);
  }

  private static void assertAllCallsFail(Consumer<Zoltan> mistake, String cause) {
    for (Consumer<Zoltan> call : CALLS) {
      assertThatThrownBy(() -> call.accept(spoiled("LB_METHOD=GRAPH", mistake)))
          .hasMessageContaining(cause);
    }
  }
}

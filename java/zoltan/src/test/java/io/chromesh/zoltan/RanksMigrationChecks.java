package io.chromesh.zoltan;

import static io.chromesh.zoltan.Slice.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.chromesh.zoltan.LoadBalance.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Migration on four ranks, of objects that each hold a text of another length. */
class RanksMigrationChecks {
  private static final Slice CYCLIC = Slice.cyclic(GRID);

  private final Map<Long, String> store = new TreeMap<>();
  private final List<String> steps = new ArrayList<>();
  private final Zoltan zoltan = CYCLIC.objects();

  RanksMigrationChecks() {
    Arrays.stream(CYCLIC.own()).forEach(v -> store.put(id(v), text(v)));
    zoltan
        .setNumObjFn(store::size)
        .setObjListFn(
            (ids, locals, dimension, weights) -> {
              List<Long> keys = List.copyOf(store.keySet());
              Arrays.setAll(ids, keys::get);
            })
        .setObjSizeFn((id, local) -> store.get(id).length())
        .setPreMigrateFn((imports, exports) -> step("pre"))
        .setPackObjFn(
            (id, local, part, buffer) -> {
              step("pack");
              buffer.put(store.get(id).getBytes(UTF_8));
            })
        .setMidMigrateFn(
            (imports, exports) -> {
              step("mid");
              exports.stream()
                  .filter(move -> move.proc() != RANK)
                  .forEach(move -> store.remove(move.globalId()));
            })
        .setUnpackObjFn(
            (id, buffer) -> {
              step("unpack");
              store.put(id, UTF_8.decode(buffer).toString());
            })
        .setPostMigrateFn(
            (imports, exports) -> {
              step("post");
              assertThat(imports).allMatch(move -> store.containsKey(move.globalId()));
            });
  }

  void objectsArriveWholeAndTheHooksRunInOrder() {
    LoadBalance balance = zoltan.setParam("RETURN_LISTS", "NONE").partition();
    zoltan.migrate(balance);
    assertHolds(balance);
    assertThat(steps).containsExactly("pre", "pack", "mid", "unpack", "post");
    assertThat(zoltan.partition().changes()).isFalse();
  }

  void multiCallbacksMigrateAutomatically() {
    zoltan
        .setObjSizeMultiFn(
            (ids, locals, sizes) -> Arrays.setAll(sizes, i -> store.get(ids[i]).length()))
        .setPackObjMultiFn(
            (ids, locals, parts, sizes, offsets, buffer) ->
                IntStream.range(0, ids.length)
                    .forEach(i -> buffer.put(offsets[i], store.get(ids[i]).getBytes(UTF_8))))
        .setUnpackObjMultiFn(
            (ids, sizes, offsets, buffer) -> {
              for (int i = 0; i < ids.length; i++) {
                store.put(ids[i], UTF_8.decode(buffer.slice(offsets[i], sizes[i])).toString());
              }
            });
    assertHolds(zoltan.setParam("AUTO_MIGRATE", "TRUE").partition());
  }

  void objectsThatStayOnTheirRankArePackedOnRequest() {
    List<Move> toSelf = List.of(new Move(id(RANK), 0, RANK, 9));
    zoltan.migrate(toSelf);
    assertThat(steps).containsExactly("pre", "mid", "post");
    zoltan.setParam("MIGRATE_ONLY_PROC_CHANGES", "0").migrate(toSelf);
    assertThat(steps).endsWith("pre", "pack", "mid", "unpack", "post");
  }

  void nothingIsLostWhenOneRankCannotPack() {
    LoadBalance balance = zoltan.partition();
    if (RANK == 2) {
      zoltan.setObjSizeFn((id, local) -> 0);
    }
    assertThatThrownBy(() -> zoltan.migrate(balance))
        .hasToString(
            (RANK == 2 ? "" : "java.lang.IllegalStateException: on rank 2: ")
                + "java.nio.BufferOverflowException");
    assertThat(store).hasSize(CYCLIC.own().length);
    assertThat(steps).doesNotContain("mid");
    zoltan.setObjSizeFn((id, local) -> store.get(id).length()).migrate(balance);
    assertHolds(balance);
  }

  private void step(String name) {
    if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(name)) {
      steps.add(name);
    }
  }

  private void assertHolds(LoadBalance balance) {
    int[] parts = CYCLIC.whole(balance.partition().toArray());
    Map<Long, String> expected = new TreeMap<>();
    IntStream.range(0, parts.length)
        .filter(v -> parts[v] == RANK)
        .forEach(v -> expected.put(id(v), text(v)));
    assertThat(store).hasSize(36).isEqualTo(expected);
  }

  private static String text(int vertex) {
    return ("v" + vertex).repeat(vertex % 5);
  }
}

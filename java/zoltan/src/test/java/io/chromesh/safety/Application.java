package io.chromesh.safety;

import static io.chromesh.javacpp.mpi.global.mpi.*;

import io.chromesh.Graph;
import io.chromesh.generate.Graphs;
import io.chromesh.mpi.Communicator;
import io.chromesh.zoltan.Query.Format;
import io.chromesh.zoltan.Query.HgSize;
import io.chromesh.zoltan.Zoltan;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's data, which need not be valid, and its callbacks. Every rank knows all of it, and
 * registers its own share. Objects are named by their positions, which are also their local ids.
 */
final class Application {
  /** Null for a plain process, which must work without MPI. */
  private static final @Nullable Communicator WORLD =
      Communicator.isLaunched() ? Communicator.world() : null;

  static final int RANK = WORLD == null ? 0 : WORLD.rank();
  static final int RANKS = WORLD == null ? 1 : WORLD.size();

  final int[][] neighbors;
  IntToLongFunction id = object -> object;
  IntUnaryOperator owner;

  /** Takes the position among the weights of all objects. */
  IntToDoubleFunction weight = index -> 1;

  /** Takes the sum of the ends, or the number of a hyperedge. */
  IntToDoubleFunction edgeWeight = sum -> 1;

  int dimension = 2;

  /** Takes the position among the coordinates of all objects. */
  IntToDoubleFunction coordinate = index -> index * index % 1009;

  /** Hyperedge {@code e} is on rank {@code e % RANKS}. */
  int @Nullable [][] nets;

  @Nullable IntUnaryOperator part;

  Application(int[][] neighbors) {
    this.neighbors = neighbors;
    owner = object -> object * RANKS / neighbors.length;
  }

  static Application of(Graph graph) {
    return new Application(
        IntStream.range(0, graph.size())
            .mapToObj(graph.neighbors()::toArray)
            .toArray(int[][]::new));
  }

  static Application grid(int side) {
    return of(Graphs.grid(side, side, 1));
  }

  int size() {
    return neighbors.length;
  }

  int[] own() {
    return IntStream.range(0, size()).filter(object -> owner.applyAsInt(object) == RANK).toArray();
  }

  /** Registers everything, and sets parameters that are written {@code NAME=VALUE NAME=VALUE}. */
  Zoltan open(String settings) {
    Zoltan zoltan = WORLD == null ? Zoltan.create() : Zoltan.create(WORLD);
    registerObjects(zoltan);
    registerGraph(zoltan);
    if (nets != null) {
      registerNets(zoltan, nets);
    }
    IntUnaryOperator current = part;
    if (current != null) {
      zoltan.setPartFn((global, object) -> current.applyAsInt(object));
    }
    return set(zoltan, settings);
  }

  static Zoltan set(Zoltan zoltan, String settings) {
    Arrays.stream(settings.split(" "))
        .filter(setting -> !setting.isEmpty())
        .map(setting -> setting.split("=", 2))
        .forEach(setting -> zoltan.setParam(setting[0], setting[1]));
    return zoltan;
  }

  /** The parts of all objects. */
  int[] partition(String settings) {
    try (Zoltan zoltan = open(settings)) {
      return ofAll(zoltan.partition().partition().toArray());
    }
  }

  /** The colors of all objects. */
  int[] color(String settings) {
    try (Zoltan zoltan = open(settings)) {
      return ofAll(zoltan.color());
    }
  }

  /** Joins the values that each rank has for its own objects. */
  int[] ofAll(int[] ownValues) {
    if (WORLD == null) {
      return ownValues;
    }
    int[] own = own();
    int[] spread = new int[size()];
    IntStream.range(0, own.length).forEach(i -> spread[own[i]] = ownValues[i]);
    int[] all = new int[size()];
    MPI_Allreduce(spread, all, all.length, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
    return all;
  }

  private void registerObjects(Zoltan zoltan) {
    int[] own = own();
    zoltan
        .setNumObjFn(() -> own.length)
        .setObjListFn(
            (globals, locals, count, weights) -> {
              Arrays.setAll(globals, i -> id.applyAsLong(own[i]));
              Arrays.setAll(locals, i -> own[i]);
              fill(weights, k -> weight.applyAsDouble(own[k / count] * count + k % count));
            })
        .setNumGeomFn(() -> dimension)
        .setGeomFn(
            (global, object, point) ->
                Arrays.setAll(point, axis -> coordinate.applyAsDouble(object * dimension + axis)));
  }

  private void registerGraph(Zoltan zoltan) {
    zoltan
        .setNumEdgesFn((global, object) -> neighbors[object].length)
        .setEdgeListFn(
            (global, object, ids, ranks, count, weights) -> {
              Arrays.setAll(ids, k -> id.applyAsLong(neighbors[object][k]));
              // The owners that a caller names must not matter: C dies of these.
              Arrays.fill(ranks, object % 2 == 0 ? RANK : 1_000_000);
              fill(weights, k -> edgeWeight.applyAsDouble(object + neighbors[object][k / count]));
            });
  }

  private void registerNets(Zoltan zoltan, int[][] all) {
    int[] own = IntStream.range(0, all.length).filter(net -> net % RANKS == RANK).toArray();
    long[] pins =
        Arrays.stream(own).flatMap(net -> Arrays.stream(all[net])).mapToLong(id).toArray();
    zoltan
        .setHgSizeCsFn(() -> new HgSize(own.length, pins.length, Format.COMPRESSED_EDGE))
        .setHgCsFn(
            (format, ids, starts, pinIds) -> {
              Arrays.setAll(ids, i -> own[i]);
              Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + all[own[i - 1]].length);
              Arrays.setAll(pinIds, k -> pins[k]);
            })
        .setHgSizeEdgeWtsFn(() -> own.length)
        .setHgEdgeWtsFn(
            (count, ids, weights) -> {
              Arrays.setAll(ids, i -> own[i]);
              fill(weights, k -> edgeWeight.applyAsDouble(own[k / count]));
            });
  }

  private static void fill(float[] values, IntToDoubleFunction value) {
    for (int k = 0; k < values.length; k++) {
      values[k] = (float) value.applyAsDouble(k);
    }
  }
}

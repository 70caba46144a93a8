package io.chromesh.bench;

import io.chromesh.IndexLists;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.zoltan.Zoltan;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** From Zoltan-style callbacks, through validation, to colors, beside a C program that does so. */
final class ZoltanCallbacks {
  private static final String YARDSTICK = "Zoltan_Color";

  private ZoltanCallbacks() {}

  static void report() throws IOException {
    Table.header("Input", "Contender", "Colors", "ms (quartiles)", "Speed over the yardstick");
    for (Workload workload : List.of(Workload.STENCIL, Workload.RANDOM, Workload.RMAT)) {
      report(workload);
    }
  }

  static void report(Workload workload) throws IOException {
    Topology input = workload.load();
    IndexLists lists = input.graph().neighbors();
    try (Race race = new Race(input, Problem.DISTANCE_1);
        Zoltan single = single(lists);
        Zoltan multi = multi(lists)) {
      race.add(Contender.of("color(), single callbacks", single::color, ZoltanCallbacks::fromZero));
      race.add(Contender.of("color(), multi callbacks", multi::color, ZoltanCallbacks::fromZero));
      race.addPeer(YARDSTICK, "zoltan_color", "");
      Map<String, Race.Row> rows = race.run();
      double yardstick = race.seconds(YARDSTICK);
      rows.forEach(
          (name, row) ->
              Table.row(workload, name, row.colors, row.seconds, yardstick / row.seconds.median()));
    }
  }

  private static Zoltan objects(IndexLists lists) {
    return Zoltan.create()
        .setNumObjFn(lists::size)
        .setObjListFn((ids, localIds, weightDim, weights) -> Arrays.setAll(ids, i -> i));
  }

  private static Zoltan single(IndexLists lists) {
    return objects(lists)
        .setNumEdgesFn((id, local) -> lists.length(local))
        .setEdgeListFn(
            (id, local, neighbors, procs, weightDim, weights) ->
                copy(lists, lists.start(local), neighbors));
  }

  private static Zoltan multi(IndexLists lists) {
    return objects(lists)
        .setNumEdgesMultiFn((ids, localIds, degrees) -> Arrays.setAll(degrees, lists::length))
        .setEdgeListMultiFn(
            (ids, localIds, degrees, neighbors, procs, weightDim, weights) ->
                copy(lists, 0, neighbors));
  }

  private static void copy(IndexLists lists, int start, long[] neighbors) {
    for (int k = 0; k < neighbors.length; k++) {
      neighbors[k] = lists.get(start + k);
    }
  }

  private static int[] fromZero(int[] colors) {
    return Arrays.stream(colors).map(color -> color - 1).toArray();
  }
}

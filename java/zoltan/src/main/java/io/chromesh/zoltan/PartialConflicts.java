package io.chromesh.zoltan;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IdSource;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.internal.IdIndex;
import io.chromesh.mpi.engine.Shard;
import io.chromesh.zoltan.engine.Piece;
import java.util.Arrays;
import java.util.BitSet;

/** Partial distance-2 coloring, restated: requested objects conflict when they share a net. */
final class PartialConflicts {
  private PartialConflicts() {}

  /** Takes the numbers that this rank requests. Collective. */
  static Piece of(Input input, long[] requested, boolean bipartite) {
    BitSet wanted = new BitSet();
    Arrays.stream(input.numbering.sendToOwners(requested).column(0))
        .forEach(position -> wanted.set((int) position));
    IdSource all = bipartite ? listed(input.listedNumbers()) : nets(input.connections(false));
    IdSource nets =
        (object, sink) -> {
          if (wanted.get(object)) {
            all.list(object, sink);
          }
        };
    if (!input.group.isAlone()) {
      return Piece.of(Shard.ofNets(input.numbering.directory(), nets));
    }
    IdIndex known = new IdIndex();
    IndexLists lists =
        IndexLists.from(
            input.objects.size(), (i, sink) -> nets.list(i, net -> sink.accept(known.add(net))));
    return Piece.whole(
        Hypergraph.builder(lists.size(), lists.transpose(known.size()))
            .ids(input.objects.globalIds)
            .build());
  }

  private static IdSource listed(IndexLists lists) {
    return (object, sink) -> Arrays.stream(lists.toArray(object)).forEach(sink::accept);
  }

  private static IdSource nets(Piece piece) {
    if (piece.topology() instanceof Graph graph) {
      // Zoltan keeps adjacent objects apart too, so each object is in its own net.
      return (object, sink) -> {
        int v = piece.first() + object;
        sink.accept(piece.number(v));
        Arrays.stream(graph.neighbors().toArray(v)).mapToLong(piece::number).forEach(sink);
      };
    }
    if (piece.topology() instanceof Mesh mesh) {
      return (object, sink) ->
          Arrays.stream(mesh.elements().toArray(piece.first() + object))
              .mapToLong(mesh::nodeId)
              .forEach(sink);
    }
    return listed(((Hypergraph) piece.topology()).nets());
  }
}

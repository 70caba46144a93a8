package io.chromesh.mpi.engine;

import io.chromesh.Graph;
import io.chromesh.IdSource;
import io.chromesh.IndexLists;
import io.chromesh.Vectors;
import io.chromesh.internal.Checks;
import io.chromesh.internal.IdIndex;
import io.chromesh.internal.IntList;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a rank's piece of a graph. A ghost's list is what its owner says, cut down to the vertices
 * here. So the checks of an ordinary {@link Graph} also find the faults of edges between ranks.
 */
final class GraphLoader {
  private final Directory directory;
  private final @Nullable Vectors weights;
  private final int dimension;

  /** The listed ids that this rank does not own. */
  private final IdIndex strangers = new IdIndex();

  /** The vertices that list one. */
  private final IntList boundary = new IntList();

  /** An own neighbor is its position, and another the complement of its index in the strangers. */
  private final IndexLists listed;

  GraphLoader(Directory directory, IdSource neighbors, @Nullable Vectors weights) {
    this.directory = directory;
    this.weights = weights;
    this.listed =
        IndexLists.from(
            directory.size(), (v, sink) -> neighbors.list(v, id -> sink.accept(code(v, id))));
    this.dimension = (int) directory.ranks().max(weights == null ? 0 : weights.dimension());
    if (dimension > 0 && listed.total() > 0) {
      Checks.count(listed.total(), weights == null ? 0 : weights.size(), "edge weights");
      Checks.count(dimension, weights == null ? 0 : weights.dimension(), "weights on each edge");
    }
  }

  private int code(int v, long id) {
    int position = directory.own.indexOf(id);
    if (position >= 0) {
      return position;
    }
    if (boundary.isEmpty() || boundary.get(boundary.size() - 1) != v) {
      boundary.add(v);
    }
    return ~strangers.add(id);
  }

  Shard load(boolean symmetrize) {
    long[] numbers = directory.numbersOf(strangers.toArray());
    GhostRows rows = exchangeCutEdges(numbers);
    Halo halo = new Halo(directory, union(numbers, rows.numbers()));
    int[] ghostOfStranger = Arrays.stream(numbers).mapToInt(halo::ghostOf).toArray();
    Graph.Builder builder = new Assembly(halo, rows, ghostOfStranger).builder();
    return new Shard(directory, halo, (symmetrize ? builder.symmetrize() : builder).build());
  }

  private GhostRows exchangeCutEdges(long[] numbers) {
    GhostRows.Writer rows = new GhostRows.Writer(directory);
    for (int i = 0; i < boundary.size(); i++) {
      int v = boundary.get(i);
      for (int k = listed.start(v); k < listed.end(v); k++) {
        if (listed.get(k) < 0) {
          long number = numbers[~listed.get(k)];
          if (number < 0) {
            throw new IllegalArgumentException(
                "%s %d lists %d, but no rank owns that id"
                    .formatted(directory.noun(), directory.id(v), strangers.id(~listed.get(k))));
          }
          int owner = directory.ownerOf(number);
          rows.add(owner, v, number - directory.start(owner));
          for (int c = 0; weights != null && c < dimension; c++) {
            rows.add(owner, v, Double.doubleToRawLongBits(weights.get(k, c)));
          }
        }
      }
    }
    return rows.deliver();
  }

  private static long[] union(long[] some, long[] ascending) {
    LongStream others = Arrays.stream(some).filter(n -> Arrays.binarySearch(ascending, n) < 0);
    return LongStream.concat(Arrays.stream(ascending), others).sorted().toArray();
  }

  /** The lists of the own vertices and the ghosts, in local indices. */
  private final class Assembly {
    private final Halo halo;
    private final int[] offsets;
    private final int[] values;
    private final double[] edgeWeights;
    private final long[] ids;

    Assembly(Halo halo, GhostRows rows, int[] ghostOfStranger) {
      int stride = 1 + dimension;
      this.halo = halo;
      this.offsets = new int[halo.size() + 1];
      this.values = new int[Checks.arrayLength(listed.total() + rows.values() / stride, "edges")];
      this.edgeWeights =
          new double[Checks.arrayLength((long) values.length * dimension, "edge weights")];
      this.ids = new long[halo.size()];
      rows.forEach(
          (number, id, parcel, from, to) ->
              offsets[halo.ghostOf(number) + 1] = (to - from) / stride);
      for (int v = 0; v < directory.size(); v++) {
        offsets[halo.first() + v + 1] = listed.length(v);
        ids[halo.first() + v] = directory.id(v);
      }
      for (int v = 0; v < halo.size(); v++) {
        offsets[v + 1] += offsets[v];
      }
      for (int stranger = 0; stranger < ghostOfStranger.length; stranger++) {
        ids[ghostOfStranger[stranger]] = strangers.id(stranger);
      }
      copyOwnLists(ghostOfStranger);
      rows.forEach(this::copyGhostList);
    }

    private void copyOwnLists(int[] ghostOfStranger) {
      int first = halo.first();
      int start = offsets[first];
      for (int k = 0, total = listed.total(); k < total; k++) {
        int code = listed.get(k);
        values[start + k] = code >= 0 ? first + code : ghostOfStranger[~code];
      }
      if (weights != null && listed.total() > 0) {
        double[] given = weights.toArray();
        System.arraycopy(given, 0, edgeWeights, start * dimension, given.length);
      }
    }

    private void copyGhostList(long number, long id, long[] parcel, int from, int to) {
      int ghost = halo.ghostOf(number);
      ids[ghost] = id;
      for (int k = offsets[ghost], next = from; next < to; k++) {
        values[k] = halo.first() + (int) parcel[next++];
        for (int c = 0; c < dimension; c++) {
          edgeWeights[k * dimension + c] = Double.longBitsToDouble(parcel[next++]);
        }
      }
    }

    Graph.Builder builder() {
      Graph.Builder builder = Graph.builder(IndexLists.wrap(offsets, values)).ids(ids);
      return dimension == 0 ? builder : builder.edgeWeights(Vectors.wrap(dimension, edgeWeights));
    }
  }
}

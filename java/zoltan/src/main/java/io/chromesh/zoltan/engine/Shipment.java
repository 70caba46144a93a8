package io.chromesh.zoltan.engine;

import io.chromesh.IndexLists;
import io.chromesh.Vectors;
import io.chromesh.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Objects that were sent to other ranks with their weights, coordinates and edges. */
final class Shipment {
  private static final int POSITION = 0;
  private static final int NUMBER = 1;
  private static final int DEGREE = 2;
  private static final int FIRST_VECTOR = 3;

  private final Queries source;
  private final Group.Delivery objects;
  private final Group.Delivery edges;

  /** Sends each object to a rank of its group, collectively. */
  Shipment(Queries source, int[] rankOfObject) {
    this.source = source;
    int count = source.objects();
    IndexLists neighbors =
        source.neighbors != null
            ? source.neighbors
            : IndexLists.wrap(new int[count + 1], new int[0]);
    List<long[]> columns = new ArrayList<>();
    columns.add(LongStream.range(0, count).toArray());
    columns.add(Arrays.stream(source.numbers()).asLongStream().toArray());
    columns.add(IntStream.range(0, count).mapToLong(neighbors::length).toArray());
    addColumns(columns, source.weights);
    addColumns(columns, source.coordinates);
    objects = source.group.route(rankOfObject, columns.toArray(long[][]::new));

    int[] rankOfEdge = new int[neighbors.total()];
    for (int i = 0; i < count; i++) {
      Arrays.fill(rankOfEdge, neighbors.start(i), neighbors.end(i), rankOfObject[i]);
    }
    columns.clear();
    columns.add(IntStream.range(0, rankOfEdge.length).mapToLong(neighbors::get).toArray());
    addColumns(columns, source.edgeWeights);
    edges = source.group.route(rankOfEdge, columns.toArray(long[][]::new));
  }

  /** Finds a value for each object from all objects on rank 0. Collective. */
  static int[] centrally(Queries queries, Function<Queries, int[]> solver) {
    if (queries.group.isAlone()) {
      return solver.apply(queries);
    }
    Shipment shipment = new Shipment(queries, new int[queries.objects()]);
    return shipment.sendBack(
        queries.group.rank() == 0 ? solver.apply(shipment.unpack(Group.ALONE)) : new int[0]);
  }

  /**
   * The objects that came to some of the ranks, less their edges to others. Collective in those.
   */
  Queries unpack(Group receivers) {
    Queries queries = new Queries(receivers, objects.senders().length);
    int[] all = IntStream.range(0, queries.objects()).toArray();
    queries.weights = vectors(source.weights, objects, FIRST_VECTOR, all);
    queries.coordinates =
        vectors(source.coordinates, objects, FIRST_VECTOR + source.weightDimension(), all);
    if (source.neighbors == null) {
      return queries;
    }
    long[] numbers = new Numbering(receivers, objects.column(NUMBER)).numbersOf(edges.column(0));
    int[] offsets = new int[all.length + 1];
    IntList inside = new IntList();
    for (int i = 0, k = 0; i < all.length; i++) {
      for (long left = objects.column(DEGREE)[i]; left > 0; left--, k++) {
        if (numbers[k] >= 0) {
          inside.add(k);
        }
      }
      offsets[i + 1] = inside.size();
    }
    int[] kept = inside.toArray();
    return queries.neighbors(
        IndexLists.wrap(offsets, Arrays.stream(kept).map(k -> (int) numbers[k]).toArray()),
        vectors(source.edgeWeights, edges, 1, kept));
  }

  /** Takes a value for each object that came, and returns one for each that was sent. */
  int[] sendBack(int[] values) {
    long[] wide = Arrays.stream(values).asLongStream().toArray();
    return Numbering.scatter(
        source.group.route(objects.senders(), objects.column(POSITION), wide), source.objects());
  }

  private static void addColumns(List<long[]> columns, @Nullable Vectors vectors) {
    for (int c = 0; vectors != null && c < vectors.dimension(); c++) {
      long[] bits = new long[vectors.size()];
      for (int i = 0; i < bits.length; i++) {
        bits[i] = Double.doubleToRawLongBits(vectors.get(i, c));
      }
      columns.add(bits);
    }
  }

  /** Reads some rows of what {@link #addColumns} made of {@code sent}. */
  private static @Nullable Vectors vectors(
      @Nullable Vectors sent, Group.Delivery table, int firstColumn, int[] rows) {
    if (sent == null) {
      return null;
    }
    int width = sent.dimension();
    double[] values = new double[Math.multiplyExact(rows.length, width)];
    Arrays.setAll(
        values,
        k -> Double.longBitsToDouble(table.column(firstColumn + k % width)[rows[k / width]]));
    return Vectors.wrap(width, values);
  }
}

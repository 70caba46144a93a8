package io.chromesh.zoltan;

import static io.chromesh.zoltan.Callbacks.required;

import io.chromesh.Vectors;
import io.chromesh.internal.Checks;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * This rank's objects, and the callbacks' answers about them, still in the caller's ids. This is
 * the only place where callbacks run, and it needs no other rank.
 */
final class LocalObjects {
  final long[] globalIds;
  final int[] localIds;
  final @Nullable Vectors weights;
  private final Callbacks callbacks;

  /** The neighbors of object {@code i} run from {@code starts[i]} to {@code starts[i + 1]}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Edges(int[] starts, long[] neighborIds, @Nullable Vectors weights) {}

  /** Each pin joins an object and a hyperedge. */
  @SuppressWarnings("ArrayRecordComponent")
  record Pins(long[] objectIds, long[] edgeIds) {}

  @SuppressWarnings("ArrayRecordComponent")
  record EdgeWeights(long[] edgeIds, Vectors weights) {}

  LocalObjects(Callbacks callbacks, int weightDimension) {
    this.callbacks = callbacks;
    Checks.notInterrupted();
    int count = count(required(callbacks.numObj, "setNumObjFn").get(), "the number of objects");
    long[] ids = new long[count];
    int[] locals = IntStream.range(0, count).toArray();
    float[] values = new float[length(count, weightDimension)];
    required(callbacks.objList, "setObjListFn").fill(ids, locals, weightDimension, values);
    // Callbacks only ever hold copies, so what they do with their arguments cannot hurt.
    globalIds = ids.clone();
    localIds = locals.clone();
    weights = weightDimension == 0 ? null : vectors(weightDimension, values);
  }

  int size() {
    return globalIds.length;
  }

  Edges edges(int weightDimension) {
    int[] degrees = ask(required(callbacks.numEdges, "setNumEdgesFn or setNumEdgesMultiFn"));
    int[] starts = new int[size() + 1];
    for (int i = 0; i < size(); i++) {
      if (degrees[i] < 0) {
        throw new IllegalArgumentException(
            "object " + globalIds[i] + " has " + degrees[i] + " edges");
      }
      starts[i + 1] = Checks.arrayLength((long) starts[i] + degrees[i], "edges");
    }
    int total = starts[size()];
    long[] neighbors = new long[total];
    float[] values = new float[length(total, weightDimension)];
    required(callbacks.edgeList, "setEdgeListFn or setEdgeListMultiFn")
        .fill(
            globalIds.clone(),
            localIds.clone(),
            degrees,
            neighbors,
            new int[total],
            weightDimension,
            values);
    return new Edges(
        starts, neighbors, weightDimension == 0 ? null : vectors(weightDimension, values));
  }

  Pins pins() {
    Query.HgSize size = required(callbacks.hgSizeCs, "setHgSizeCsFn").get();
    Query.Format format = Objects.requireNonNull(size.format(), "the hypergraph's format");
    long[] listIds = new long[count(size.numLists(), "the number of hypergraph lists")];
    int[] starts = new int[listIds.length];
    long[] pinIds = new long[count(size.numPins(), "the number of pins")];
    required(callbacks.hgCs, "setHgCsFn").fill(format, listIds, starts, pinIds);

    long[] listOfPin = new long[pinIds.length];
    int end = pinIds.length;
    for (int list = listIds.length - 1; list >= 0; list--) {
      if (starts[list] < 0 || starts[list] > end) {
        throw new IllegalArgumentException(
            "hypergraph list %d starts at pin %d, outside 0..%d"
                .formatted(listIds[list], starts[list], end));
      }
      Arrays.fill(listOfPin, starts[list], end, listIds[list]);
      end = starts[list];
    }
    if (end != 0) {
      throw new IllegalArgumentException("the first " + end + " pins are in no hypergraph list");
    }
    return format == Query.Format.COMPRESSED_VERTEX
        ? new Pins(listOfPin, pinIds)
        : new Pins(pinIds, listOfPin);
  }

  @Nullable EdgeWeights hyperedgeWeights(int dimension) {
    if (dimension == 0 || (callbacks.hgSizeEdgeWts == null && callbacks.hgEdgeWts == null)) {
      return null;
    }
    int count = required(callbacks.hgSizeEdgeWts, "setHgSizeEdgeWtsFn").get();
    long[] edgeIds = new long[count(count, "the number of weighted hyperedges")];
    float[] values = new float[length(count, dimension)];
    required(callbacks.hgEdgeWts, "setHgEdgeWtsFn").fill(dimension, edgeIds, values);
    return new EdgeWeights(edgeIds, vectors(dimension, values));
  }

  Vectors coordinates() {
    int dimension = required(callbacks.numGeom, "setNumGeomFn").get();
    Checks.between(1, 3, dimension, "the number of coordinates");
    double[] values = new double[length(size(), dimension)];
    required(callbacks.geom, "setGeomFn or setGeomMultiFn")
        .fill(globalIds.clone(), localIds.clone(), dimension, values);
    return Vectors.copyOf(dimension, values);
  }

  /** The part that each object is in now, or null if no callback tells. */
  int @Nullable [] currentParts(int parts) {
    if (callbacks.part == null) {
      return null;
    }
    int[] current = ask(callbacks.part);
    for (int i = 0; i < size(); i++) {
      if (current[i] < 0 || current[i] >= parts) {
        throw new IllegalArgumentException(
            "object %d is in part %d, outside 0..%d"
                .formatted(globalIds[i], current[i], parts - 1));
      }
    }
    return current;
  }

  private int[] ask(Query.PerObjMulti callback) {
    int[] numbers = new int[size()];
    callback.fill(globalIds.clone(), localIds.clone(), numbers);
    return numbers.clone();
  }

  private static int count(int count, String what) {
    return Checks.between(0, Checks.MAX_ARRAY_LENGTH - 1, count, what);
  }

  private static int length(int vectors, int dimension) {
    return Checks.arrayLength((long) vectors * dimension, "weights or coordinates");
  }

  private static Vectors vectors(int dimension, float[] values) {
    double[] wide = new double[values.length];
    Arrays.setAll(wide, i -> values[i]);
    return Vectors.wrap(dimension, wide);
  }
}

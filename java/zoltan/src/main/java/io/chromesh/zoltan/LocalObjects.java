package io.chromesh.zoltan;

import static io.chromesh.zoltan.Callbacks.required;

import io.chromesh.Vectors;
import io.chromesh.internal.Checks;
import io.chromesh.partition.Partition;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * This rank's objects, and the callbacks' answers about them, still in the caller's ids. It needs
 * no other rank.
 */
final class LocalObjects {
  final long[] globalIds;
  final int[] localIds;
  final @Nullable Vectors weights;
  private final Callbacks callbacks;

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
    callbacks.objectList().fill(ids, locals, weightDimension, values);
    // Callbacks only ever hold copies, so what they do with their arguments cannot hurt.
    globalIds = ids.clone();
    localIds = locals.clone();
    weights = weightDimension == 0 ? null : vectors(weightDimension, values);
  }

  int size() {
    return globalIds.length;
  }

  /** Takes whether the weights of the edges are of any use. */
  Edges edges(int weightDimension, boolean weighted) {
    int[] degrees = ask(required(callbacks.numEdges, "setNumEdgesFn or setNumEdgesMultiFn"));
    refuseNegative(globalIds, degrees, "edges");
    return new Edges(this, callbacks, degrees, weightDimension, weighted);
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

  /** The part that each object is in now, which is its rank if no callback tells. */
  int[] currentParts(int rank) {
    int[] current = ask(callbacks.part != null ? callbacks.part : all(rank));
    for (int i = 0; i < size(); i++) {
      checkPart(globalIds[i], "in", current[i], Partition.MAX_PARTS);
    }
    return current;
  }

  /** What moving each object costs, which is 1 if no callback tells. */
  int[] sizes() {
    int[] sizes = ask(callbacks.objSize != null ? callbacks.objSize : all(1));
    refuseNegative(globalIds, sizes, "bytes");
    return sizes;
  }

  /** The part to which each object is fixed, or -1. */
  int[] fixedParts(int parts, LongToIntFunction positionOf) {
    int[] fixed = ask(all(-1));
    if (callbacks.numFixedObj == null && callbacks.fixedObjList == null) {
      return fixed;
    }
    int count = required(callbacks.numFixedObj, "setNumFixedObjFn").get();
    long[] ids = new long[count(count, "the number of fixed objects")];
    int[] targets = new int[count];
    required(callbacks.fixedObjList, "setFixedObjListFn").fill(ids, targets);
    for (int i = 0; i < count; i++) {
      int object = positionOf.applyAsInt(ids[i]);
      if (object < 0) {
        throw new IllegalArgumentException("fixed object " + ids[i] + " is not one of this rank's");
      }
      if (fixed[object] >= 0 && fixed[object] != targets[i]) {
        throw new IllegalArgumentException(
            "object %d is fixed to parts %d and %d".formatted(ids[i], fixed[object], targets[i]));
      }
      if (targets[i] != -1) {
        checkPart(ids[i], "fixed to", targets[i], parts);
      }
      fixed[object] = targets[i];
    }
    return fixed;
  }

  static void refuseNegative(long[] ids, int[] counts, String unit) {
    for (int i = 0; i < ids.length; i++) {
      if (counts[i] < 0) {
        throw new IllegalArgumentException("object " + ids[i] + " has " + counts[i] + " " + unit);
      }
    }
  }

  private static void checkPart(long id, String relation, int part, int parts) {
    if (part < 0 || part >= parts) {
      throw new IllegalArgumentException(
          "object %d is %s part %d, outside 0..%d".formatted(id, relation, part, parts - 1));
    }
  }

  private static Query.PerObjMulti all(int value) {
    return (ids, locals, numbers) -> Arrays.fill(numbers, value);
  }

  private int[] ask(Query.PerObjMulti callback) {
    int[] numbers = new int[size()];
    callback.fill(globalIds.clone(), localIds.clone(), numbers);
    return numbers.clone();
  }

  private static int count(int count, String what) {
    return Checks.between(0, Checks.MAX_ARRAY_LENGTH - 1, count, what);
  }

  static int length(int vectors, int dimension) {
    return Checks.arrayLength((long) vectors * dimension, "weights or coordinates");
  }

  static Vectors vectors(int dimension, float[] values) {
    double[] wide = new double[values.length];
    Arrays.setAll(wide, i -> values[i]);
    return Vectors.wrap(dimension, wide);
  }
}

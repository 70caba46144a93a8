package io.chromesh.zoltan;

import io.chromesh.internal.Checks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The registered query functions. Most single forms are kept as a multi form that loops. */
final class Callbacks {
  Query.@Nullable NumObj numObj;
  Query.@Nullable ObjList objList;
  Query.@Nullable FirstObj firstObj;
  Query.@Nullable NextObj nextObj;
  Query.@Nullable PerObjMulti part;
  Query.@Nullable PerObjMulti numEdges;
  Query.@Nullable EdgeListMulti edgeList;

  /** Set beside {@link #edgeList} if that loops over it, since it is faster unwrapped. */
  Query.@Nullable EdgeList singleEdgeList;

  Query.@Nullable HgSizeCs hgSizeCs;
  Query.@Nullable HgCs hgCs;
  Query.@Nullable HgSizeEdgeWts hgSizeEdgeWts;
  Query.@Nullable HgEdgeWts hgEdgeWts;
  Query.@Nullable NumGeom numGeom;
  Query.@Nullable GeomMulti geom;
  Query.@Nullable NumFixedObj numFixedObj;
  Query.@Nullable FixedObjList fixedObjList;
  Query.@Nullable PerObjMulti objSize;
  Query.@Nullable PackObjMulti pack;
  Query.@Nullable UnpackObjMulti unpack;
  Query.MigrateHook preMigrate = (imports, exports) -> {};
  Query.MigrateHook midMigrate = (imports, exports) -> {};
  Query.MigrateHook postMigrate = (imports, exports) -> {};
  Query.@Nullable HierNumLevels hierNumLevels;
  Query.@Nullable HierPart hierPart;
  Query.@Nullable HierMethod hierMethod;

  boolean describeGraph() {
    return numEdges != null || edgeList != null;
  }

  boolean describeHypergraph() {
    return hgSizeCs != null || hgCs != null;
  }

  /** What decides the course of a call, and must therefore be the same on all ranks. */
  String kinds() {
    return "%s graph and %s hypergraph"
        .formatted(describeGraph() ? "a" : "no", describeHypergraph() ? "a" : "no");
  }

  /** As in C, the list counts if it is registered, and otherwise the iterator. */
  Query.ObjList objectList() {
    return objList != null || (firstObj == null && nextObj == null)
        ? required(objList, "setObjListFn")
        : list(required(firstObj, "setFirstObjFn"), required(nextObj, "setNextObjFn"));
  }

  private static Query.ObjList list(Query.FirstObj first, Query.NextObj next) {
    return (ids, localIds, dimension, allWeights) -> {
      for (int i = 0; i < ids.length; i++) {
        long[] id = new long[1];
        int[] localId = {i};
        float[] weights = new float[dimension];
        if (!(i == 0
            ? first.fill(id, localId, dimension, weights)
            : next.fill(ids[i - 1], localIds[i - 1], id, localId, dimension, weights))) {
          throw new IllegalArgumentException(
              "the iterator ended after " + i + " of " + ids.length + " objects");
        }
        ids[i] = id[0];
        localIds[i] = localId[0];
        System.arraycopy(weights, 0, allWeights, i * dimension, dimension);
      }
    };
  }

  static <T> T required(@Nullable T callback, String setter) {
    if (callback == null) {
      throw new IllegalStateException("a callback is missing: call " + setter + " first");
    }
    return callback;
  }

  static Query.PerObjMulti perObjMulti(Query.PerObj single) {
    return (ids, localIds, numbers) -> Arrays.setAll(numbers, i -> single.get(ids[i], localIds[i]));
  }

  static Query.EdgeListMulti edgeListMulti(Query.EdgeList single) {
    return (ids, localIds, degrees, allNeighbors, allProcs, dimension, allWeights) -> {
      int start = 0;
      for (int i = 0; i < ids.length; i++) {
        Checks.notInterrupted(i);
        long[] neighbors = new long[degrees[i]];
        float[] weights = new float[degrees[i] * dimension];
        single.fill(ids[i], localIds[i], neighbors, new int[degrees[i]], dimension, weights);
        System.arraycopy(neighbors, 0, allNeighbors, start, neighbors.length);
        System.arraycopy(weights, 0, allWeights, start * dimension, weights.length);
        start += degrees[i];
      }
    };
  }

  static Query.PackObjMulti packMulti(Query.PackObj single) {
    return (ids, localIds, parts, sizes, offsets, buffer) -> {
      for (int i = 0; i < ids.length; i++) {
        single.pack(ids[i], localIds[i], parts[i], buffer.slice(offsets[i], sizes[i]));
      }
    };
  }

  static Query.UnpackObjMulti unpackMulti(Query.UnpackObj single) {
    return (ids, sizes, offsets, buffer) -> {
      for (int i = 0; i < ids.length; i++) {
        single.unpack(ids[i], buffer.slice(offsets[i], sizes[i]));
      }
    };
  }

  static Query.GeomMulti geomMulti(Query.Geom single) {
    return (ids, localIds, dimension, all) -> {
      for (int i = 0; i < ids.length; i++) {
        double[] coordinates = new double[dimension];
        single.fill(ids[i], localIds[i], coordinates);
        System.arraycopy(coordinates, 0, all, i * dimension, dimension);
      }
    };
  }
}

package io.chromesh.zoltan;

import io.chromesh.internal.Checks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The registered query functions. A single form is kept as the multi form that loops over it. */
final class Callbacks {
  Query.@Nullable NumObj numObj;
  Query.@Nullable ObjList objList;
  Query.@Nullable PerObjMulti part;
  Query.@Nullable PerObjMulti numEdges;
  Query.@Nullable EdgeListMulti edgeList;
  Query.@Nullable HgSizeCs hgSizeCs;
  Query.@Nullable HgCs hgCs;
  Query.@Nullable HgSizeEdgeWts hgSizeEdgeWts;
  Query.@Nullable HgEdgeWts hgEdgeWts;
  Query.@Nullable NumGeom numGeom;
  Query.@Nullable GeomMulti geom;

  boolean describeGraph() {
    return numEdges != null || edgeList != null;
  }

  boolean describeHypergraph() {
    return hgSizeCs != null || hgCs != null;
  }

  static <T> T required(@Nullable T callback, String setter) {
    if (callback == null) {
      throw new IllegalStateException("a callback is missing: call " + setter + " first");
    }
    return callback;
  }

  static Query.PerObjMulti multi(Query.PerObj single) {
    return (ids, localIds, numbers) -> Arrays.setAll(numbers, i -> single.get(ids[i], localIds[i]));
  }

  static Query.EdgeListMulti multi(Query.EdgeList single) {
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

  static Query.GeomMulti multi(Query.Geom single) {
    return (ids, localIds, dimension, all) -> {
      for (int i = 0; i < ids.length; i++) {
        double[] coordinates = new double[dimension];
        single.fill(ids[i], localIds[i], coordinates);
        System.arraycopy(coordinates, 0, all, i * dimension, dimension);
      }
    };
  }
}

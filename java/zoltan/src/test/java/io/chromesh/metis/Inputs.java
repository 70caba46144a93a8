package io.chromesh.metis;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Vectors;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Weighted and irregular inputs for the tests of METIS. */
final class Inputs {
  private Inputs() {}

  static Vectors vectors(int size, int dimension, IntToDoubleFunction value) {
    return Vectors.wrap(
        dimension, IntStream.range(0, size * dimension).mapToDouble(value).toArray());
  }

  static Graph withVertexWeights(Graph graph, int constraints, IntToDoubleFunction weight) {
    return Graph.builder(graph.neighbors())
        .weights(vectors(graph.size(), constraints, weight))
        .build();
  }

  /** Weighs each edge by a function of the sum of its ends, on which both agree. */
  static Graph.Builder withEdgeWeights(Graph graph, IntToDoubleFunction weight) {
    IndexLists neighbors = graph.neighbors();
    double[] weights = new double[neighbors.total()];
    for (int v = 0; v < graph.size(); v++) {
      for (int k = neighbors.start(v); k < neighbors.end(v); k++) {
        weights[k] = weight.applyAsDouble(v + neighbors.get(k));
      }
    }
    return Graph.builder(neighbors).edgeWeights(Vectors.wrap(1, weights));
  }

  /** Elements of {@code least} to 8 distinct nodes, from a sliding window. */
  static Mesh mixedMesh(int elements, int least, long seed) {
    Random random = new Random(seed);
    return Mesh.of(
        IntStream.range(0, elements)
            .mapToObj(
                e -> random.ints(e, e + 12).distinct().limit(random.nextInt(least, 9)).toArray())
            .toArray(int[][]::new));
  }
}

package io.chromesh.zoltan;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import io.chromesh.internal.IdIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers a lone rank's answers densely, and validates them as a {@link Topology}. */
final class Topologies {
  final LocalObjects objects;
  private final Callbacks callbacks;
  private final Parameters parameters;
  private final IdIndex index;

  /** Coloring has no use for weights, so bad ones must not stop it. */
  private final boolean weighted;

  Topologies(Callbacks callbacks, Parameters parameters, boolean weighted) {
    this.callbacks = callbacks;
    this.parameters = parameters;
    this.weighted = weighted;
    objects = new LocalObjects(callbacks, parameters.integer("OBJ_WEIGHT_DIM", 0));
    index = IdIndex.of(objects.globalIds, "object");
  }

  /** The graph if it is registered, or else the hypergraph. */
  Topology preferringGraph() {
    return callbacks.describeHypergraph() && !callbacks.describeGraph() ? hypergraph() : graph();
  }

  /** The hypergraph if it is registered, or else the graph. */
  Topology preferringHypergraph() {
    return callbacks.describeGraph() && !callbacks.describeHypergraph() ? graph() : hypergraph();
  }

  /** The objects with no connections, and with coordinates if they are {@code placed}. */
  Graph unconnected(boolean placed) {
    Graph.Builder builder =
        described(Graph.builder(IndexLists.wrap(new int[objects.size() + 1], new int[0])));
    return (placed ? builder.coordinates(objects.coordinates()) : builder).build();
  }

  /** The neighbors as listed, with any loops, repeats and one-way edges. */
  IndexLists listedNeighbors() {
    return resolve(objects.edges(edgeWeightDimension()));
  }

  /** The position of each of these objects in the object list. */
  int[] indicesOf(long[] ids) {
    int[] indices = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      indices[i] = index.indexOf(ids[i]);
      if (indices[i] < 0) {
        throw new IllegalArgumentException("no object has the requested id " + ids[i]);
      }
    }
    return indices;
  }

  private Graph graph() {
    LocalObjects.Edges edges = objects.edges(edgeWeightDimension());
    Graph.Builder builder = described(Graph.builder(resolve(edges)));
    if (weighted && edges.weights() != null) {
      builder.edgeWeights(edges.weights());
    }
    boolean symmetrize = parameters.word("GRAPH_SYMMETRIZE", "NONE").equals("TRANSPOSE");
    return (symmetrize ? builder.symmetrize() : builder).build();
  }

  private IndexLists resolve(LocalObjects.Edges edges) {
    long[] ids = edges.neighborIds();
    int[] neighbors = new int[ids.length];
    for (int i = 0; i < objects.size(); i++) {
      for (int k = edges.starts()[i]; k < edges.starts()[i + 1]; k++) {
        neighbors[k] = index.indexOf(ids[k]);
        if (neighbors[k] < 0) {
          throw unknown("object " + objects.globalIds[i] + " has neighbor", ids[k]);
        }
      }
    }
    return IndexLists.wrap(edges.starts(), neighbors);
  }

  private Hypergraph hypergraph() {
    LocalObjects.Pins pins = objects.pins();
    IdIndex edges = new IdIndex();
    int[] edgeOfPin = Arrays.stream(pins.edgeIds()).mapToInt(edges::add).toArray();
    IndexLists pinsOfEdge = IndexLists.groups(edgeOfPin, edges.size());
    IndexLists members =
        IndexLists.from(
            edges.size(),
            (edge, sink) -> {
              for (int k = pinsOfEdge.start(edge); k < pinsOfEdge.end(edge); k++) {
                long id = pins.objectIds()[pinsOfEdge.get(k)];
                int object = index.indexOf(id);
                if (object < 0) {
                  throw unknown("hyperedge " + edges.id(edge) + " has pin", id);
                }
                sink.accept(object);
              }
            });
    Hypergraph.Builder builder = described(Hypergraph.builder(objects.size(), members));
    Vectors weights = weighted ? weigh(edges) : null;
    return (weights == null ? builder : builder.netWeights(weights)).build();
  }

  /** The first weight of each hyperedge. One that has no pins cannot be cut, and is left out. */
  private @Nullable Vectors weigh(IdIndex edges) {
    LocalObjects.EdgeWeights given = objects.hyperedgeWeights(edgeWeightDimension());
    if (given == null) {
      return null;
    }
    double[] weights = new double[edges.size()];
    boolean[] weighed = new boolean[edges.size()];
    Arrays.fill(weights, 1);
    for (int i = 0; i < given.edgeIds().length; i++) {
      long id = given.edgeIds()[i];
      double weight = given.weights().get(i, 0);
      if (!Double.isFinite(weight) || weight < 0) {
        throw new IllegalArgumentException(
            "hyperedge %d has weight %s; weights must be finite and not negative"
                .formatted(id, weight));
      }
      int edge = edges.indexOf(id);
      if (edge >= 0) {
        weights[edge] = weighed[edge] ? combine(id, weights[edge], weight) : weight;
        weighed[edge] = true;
      }
    }
    return Vectors.wrap(1, weights);
  }

  private double combine(long edgeId, double one, double other) {
    String operation = parameters.word("PHG_EDGE_WEIGHT_OPERATION", "MAX");
    if (operation.equals("ERROR") && one != other) {
      throw new IllegalArgumentException(
          "hyperedge " + edgeId + " has two weights, " + one + " and " + other);
    }
    return operation.equals("ADD") ? one + other : Math.max(one, other);
  }

  private <B extends Topology.Builder<B>> B described(B builder) {
    builder.ids(objects.globalIds);
    return weighted && objects.weights != null ? builder.weights(objects.weights) : builder;
  }

  private int edgeWeightDimension() {
    return parameters.integer("EDGE_WEIGHT_DIM", 0);
  }

  private static IllegalArgumentException unknown(String subject, long id) {
    return new IllegalArgumentException(subject + " " + id + ", which is no object's id");
  }
}

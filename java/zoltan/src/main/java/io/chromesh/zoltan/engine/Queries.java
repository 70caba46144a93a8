package io.chromesh.zoltan.engine;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One rank's validated answers to Zoltan's queries.
 *
 * <p>Objects are numbered from 0 across all ranks, rank by rank, and neighbors and pins hold those
 * numbers. Neighbor lists are symmetric and have no loops or repeats. That is what makes Zoltan's
 * fastest graph build safe.
 */
public final class Queries {
  /** Beyond this, sums of squared coordinates can overflow, on which RIB hangs. */
  private static final double LARGEST_COORDINATE = 1e100;

  /** Leaves room for the factors by which PHG multiplies its {@code float} sums. */
  private static final double LARGEST_WEIGHT_SUM = 1e30;

  final int rank;
  final int[] rankStarts;
  @Nullable Vectors weights;
  int @Nullable [] parts;
  @Nullable Vectors coordinates;
  @Nullable IndexLists neighbors;
  @Nullable Vectors edgeWeights;
  int[] netIds = {};
  @Nullable IndexLists pins;
  @Nullable Vectors netWeights;

  /** Takes the number of each rank's first object, followed by the number of all objects. */
  public Queries(int rank, int[] rankStarts) {
    this.rank = rank;
    this.rankStarts = rankStarts;
  }

  /** Objects that are all on a lone rank. */
  public static Queries alone(int objects) {
    return new Queries(0, new int[] {0, objects});
  }

  /** The objects of a topology with their weights, on a lone rank. */
  public static Queries objectsOf(Topology topology) {
    Queries queries = alone(topology.size());
    if (topology.size() > 0 && topology.weights().isPresent()) {
      queries.weights(checkSums(topology.weights().get(), "object", Float.MIN_NORMAL));
    }
    return queries;
  }

  /** Adds the edges of a graph on a lone rank, with their first weights. */
  public Queries edgesOf(Graph graph) {
    return neighbors(
        graph.neighbors(), graph.edgeWeights().map(w -> checkSums(w, "edge", 0)).orElse(null));
  }

  /** Adds the nets of a hypergraph on a lone rank, with their first weights. */
  public Queries netsOf(Hypergraph hypergraph) {
    return pins(
        IntStream.range(0, hypergraph.netCount()).toArray(),
        hypergraph.pins(),
        hypergraph.netWeights().map(w -> checkSums(w, "net", 0)).orElse(null));
  }

  public Queries weights(Vectors objectWeights) {
    weights = objectWeights;
    return this;
  }

  /** Adds the part that each object is in now. */
  public Queries parts(int[] currentParts) {
    parts = currentParts;
    return this;
  }

  public Queries coordinates(Vectors positions) {
    for (double value : positions.toArray()) {
      if (Math.abs(value) > LARGEST_COORDINATE) {
        throw new IllegalArgumentException(
            "coordinate " + value + " is beyond Zoltan's range of " + LARGEST_COORDINATE);
      }
    }
    coordinates = positions;
    return this;
  }

  public Queries neighbors(IndexLists lists, @Nullable Vectors weightOfEdge) {
    neighbors = lists;
    edgeWeights = weightOfEdge;
    return this;
  }

  /** Adds nets. Ranks that hold pieces of the same net give it the same id. */
  public Queries pins(int[] idOfNet, IndexLists lists, @Nullable Vectors weightOfNet) {
    netIds = idOfNet;
    pins = lists;
    netWeights = weightOfNet;
    return this;
  }

  int objects() {
    return rankStarts[rank + 1] - rankStarts[rank];
  }

  int allObjects() {
    return rankStarts[rankStarts.length - 1];
  }

  int mostObjectsOnARank() {
    return IntStream.range(1, rankStarts.length)
        .map(next -> rankStarts[next] - rankStarts[next - 1])
        .max()
        .orElseThrow();
  }

  int weightDimension() {
    return weights == null ? 0 : weights.dimension();
  }

  private static Vectors checkSums(Vectors weights, String owner, double least) {
    for (int c = 0; c < weights.dimension(); c++) {
      double sum = 0;
      for (int i = 0; i < weights.size(); i++) {
        sum += (float) weights.get(i, c);
      }
      if (sum < least) {
        throw new IllegalArgumentException(
            "all " + owner + " weights are zero in single precision, so nothing can be balanced");
      }
      if (sum > LARGEST_WEIGHT_SUM) {
        throw new IllegalArgumentException(
            "the %s weights sum to more than %s, which overflows in Zoltan; scale them down"
                .formatted(owner, LARGEST_WEIGHT_SUM));
      }
    }
    return weights;
  }
}

package io.chromesh.zoltan.engine;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.Mesh;
import io.chromesh.Topology;
import io.chromesh.internal.Spelling;
import io.chromesh.partition.Partition;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Zoltan's partitioning methods, and what each needs to be told. */
public enum Method {
  BLOCK,
  CYCLIC,
  RANDOM,
  RCB,
  RIB,
  HSFC,
  /** PHG on a graph. */
  GRAPH,
  /** PHG on a hypergraph, or on the neighborhoods of a graph. */
  HYPERGRAPH,
  SCOTCH;

  private static final int MOST_RCB_WEIGHTS = 4;

  public boolean isGeometric() {
    return this == RCB || this == RIB || this == HSFC;
  }

  /**
   * Partitions on this process alone, and leaves no part empty while another has objects to spare.
   *
   * @param current where the objects are now, or null if they are all in part 0
   */
  public Partition partition(
      Topology topology, int parts, Map<String, String> parameters, int @Nullable [] current) {
    Partition.checkParts(parts);
    Queries queries = queries(topology);
    if (parts == 1 || parts >= topology.size()) {
      // There is nothing to decide, and Zoltan fails on no objects.
      return Partition.of(parts, IntStream.range(0, topology.size()).map(i -> i % parts).toArray());
    }
    if (current != null) {
      queries.parts(current);
    }
    Map<String, String> all = new LinkedHashMap<>(parameters);
    if (queries.weightDimension() > 0) {
      all.remove("ADD_OBJ_WEIGHT"); // PHG would ignore a second weight, and Scotch fail on it.
    }
    all.put("LB_METHOD", this == SCOTCH ? "GRAPH" : name());
    all.put("GRAPH_PACKAGE", this == SCOTCH ? "SCOTCH" : "PHG");
    all.put("NUM_GLOBAL_PARTS", Integer.toString(parts));
    try (Session session = Session.alone(queries, all)) {
      return Partition.of(parts, session.partition().parts()).fillEmptyParts();
    } catch (IllegalStateException failure) {
      if (this == HSFC && String.valueOf(failure.getMessage()).contains("BSEARCH")) {
        throw new IllegalArgumentException(
            "the objects at the end of the Hilbert curve weigh less than HSFC's rounding error;"
                + " give them more weight, or use rcb",
            failure);
      }
      throw failure;
    }
  }

  private Queries queries(Topology topology) {
    Queries queries = Queries.objectsOf(topology);
    int mostWeights = this == RCB ? MOST_RCB_WEIGHTS : 1;
    if (queries.weightDimension() > mostWeights) {
      throw new IllegalArgumentException(
          "the objects have %d weights each, but Zoltan's %s method balances at most %d; use METIS"
              .formatted(queries.weightDimension(), Spelling.label(this), mostWeights));
    }
    return switch (this) {
      case BLOCK, CYCLIC, RANDOM -> queries;
      case RCB, RIB, HSFC ->
          queries.coordinates(topology.coordinates().orElseThrow(this::noCoordinates));
      case GRAPH, SCOTCH -> queries.edgesOf(topology.graph());
      case HYPERGRAPH ->
          topology instanceof Graph graph
              ? queries.edgesOf(graph)
              : queries.netsOf(
                  topology instanceof Mesh mesh ? mesh.hypergraph() : (Hypergraph) topology);
    };
  }

  private IllegalArgumentException noCoordinates() {
    return new IllegalArgumentException(
        "partitioner " + Spelling.label(this) + " needs coordinates, and the input has none");
  }
}

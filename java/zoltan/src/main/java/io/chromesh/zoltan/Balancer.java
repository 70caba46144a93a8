package io.chromesh.zoltan;

import io.chromesh.Topology;
import io.chromesh.metis.Metis;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import io.chromesh.zoltan.engine.Method;
import java.util.Map;

/** {@code Zoltan_LB_Partition} on a lone rank. */
final class Balancer {
  /** METIS counts its slack in thousandths, and needs at least one. */
  private static final double LEAST_METIS_TOLERANCE = 1.001;

  private Balancer() {}

  static LoadBalance partition(Callbacks callbacks, Parameters parameters) {
    String method = parameters.word("LB_METHOD", "RCB");
    int parts = parameters.integer("NUM_GLOBAL_PARTS", 1);
    Topologies topologies = new Topologies(callbacks, parameters, /* weighted= */ true);
    Topology topology =
        switch (method) {
          case "GRAPH" -> topologies.preferringGraph();
          case "HYPERGRAPH" -> topologies.preferringHypergraph();
          case "NONE" -> topologies.unconnected(false);
          default -> topologies.unconnected(Method.valueOf(method).isGeometric());
        };
    int[] current = topologies.objects.currentParts(parts);
    Partition before = Partition.of(parts, current == null ? new int[topology.size()] : current);

    String library = method.equals("GRAPH") ? parameters.word("GRAPH_PACKAGE", "PHG") : "PHG";
    Map<String, String> passed = parameters.readBy(Parameter.Use.NATIVE_PARTITIONING);
    Partition after =
        switch (library.equals("PHG") ? method : library) {
          case "NONE" -> before;
          case "METIS" -> metis(parameters).partition(topology, parts);
          case "SCOTCH" -> Method.SCOTCH.partition(topology, parts, passed, current);
          default -> Method.valueOf(method).partition(topology, parts, passed, current);
        };
    String lists = parameters.word("RETURN_LISTS", "ALL");
    return new LoadBalance(topologies.objects, topology, before, after, lists);
  }

  private static Partitioner metis(Parameters parameters) {
    Metis metis =
        parameters
            .get("IMBALANCE_TOL")
            .map(text -> Math.max(LEAST_METIS_TOLERANCE, Double.parseDouble(text)))
            .map(Metis.kway()::withImbalance)
            .orElse(Metis.kway());
    return parameters.get("SEED").map(Long::parseLong).map(metis::withSeed).orElse(metis);
  }
}

package io.chromesh.zoltan.engine;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.VertexOrder;
import io.chromesh.color.spi.Algorithm;
import io.chromesh.color.spi.Job;
import io.chromesh.color.spi.Outcome;
import io.chromesh.internal.Checks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The algorithm {@code zoltan}: {@code Zoltan_Color} on this process alone. */
public final class NativeColorer implements Algorithm {
  /** At distance 2 Zoltan clears an {@code int} for each pair of neighbors: 1 GB at this degree. */
  private static final int MOST_NEIGHBORS_AT_DISTANCE_2 = 1 << 14;

  private static final Pattern KERNEL_TIME =
      Pattern.compile("Total coloring time.*?Max: *([-+.\\de]+)");

  @Override
  public String name() {
    return "zoltan";
  }

  @Override
  public String summary() {
    return "native Zoltan_Color, with its fastest graph build";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.DETERMINISTIC, Trait.ORDER, Trait.SUPERSTEP);
  }

  @Override
  public Outcome color(Job job) {
    Map<String, String> parameters = new HashMap<>();
    parameters.put("VERTEX_VISIT_ORDER", letterOf(job.order()));
    job.superstep().ifPresent(size -> parameters.put("SUPERSTEP_SIZE", Integer.toString(size)));

    // Zoltan orders by the degrees in the graph that it is given, so an order by degree needs the
    // graph of the conflicts itself.
    boolean natural = job.order() == VertexOrder.NATURAL;
    IndexLists neighbors;
    if (natural && job.problem() == Problem.DISTANCE_2) {
      parameters.put("COLORING_PROBLEM", "DISTANCE-2");
      neighbors = job.topology().graph().neighbors();
    } else if (job.topology() instanceof Mesh mesh && job.problem() != Problem.DISTANCE_2) {
      neighbors = mesh.graph().neighbors();
    } else if (natural && job.conflicts() instanceof Hypergraph hypergraph) {
      parameters.put("COLORING_PROBLEM", "PARTIAL-DISTANCE-2");
      neighbors = bipartite(hypergraph);
    } else {
      Graph conflicts = job.conflicts().graph();
      neighbors = conflicts.neighbors();
    }
    int[] colors = color(neighbors, job.topology().size(), parameters);
    Arrays.setAll(colors, i -> colors[i] - 1);
    return Outcome.of(colors, new int[0]);
  }

  /** Colors a simple, symmetric graph, and returns the colors of its first objects, from 1. */
  public static int[] color(IndexLists neighbors, int objects, Map<String, String> parameters) {
    if (!parameters.getOrDefault("COLORING_PROBLEM", "DISTANCE-1").equals("DISTANCE-1")) {
      Checks.between(
          0,
          MOST_NEIGHBORS_AT_DISTANCE_2,
          neighbors.maxLength(),
          "for Zoltan_Color at distance 2, the largest degree or net size");
    }
    Queries queries = Queries.alone(neighbors.size()).neighbors(neighbors, null);
    try (Session session = Session.alone(queries, parameters)) {
      return session.color(objects);
    }
  }

  /** For benchmarks: Zoltan's own time for distance-1 coloring, without its graph build. */
  public static double kernelSeconds(Graph graph) {
    Queries queries = Queries.alone(graph.size()).neighbors(graph.neighbors(), null);
    try (Session session = Session.alone(queries, Map.of("DEBUG_LEVEL", "3"))) {
      session.color(graph.size());
      Matcher time = KERNEL_TIME.matcher(session.printed());
      if (!time.find()) {
        throw new IllegalStateException("Zoltan_Color did not report its time");
      }
      return Double.parseDouble(time.group(1));
    }
  }

  private static String letterOf(VertexOrder order) {
    return switch (order) {
      case NATURAL -> "I";
      case LARGEST_FIRST -> "L";
      case SMALLEST_LAST -> "S";
      default ->
          throw new IllegalArgumentException(
              "algorithm zoltan has no order %s; use natural, largest-first or smallest-last"
                  .formatted(order));
    };
  }

  /** The vertices, then the nets, with an edge for each pin. */
  private static IndexLists bipartite(Hypergraph hypergraph) {
    IndexLists nets = hypergraph.nets();
    IndexLists pins = hypergraph.pins();
    int vertices = nets.size();
    int[] offsets = new int[Checks.arrayLength(1L + vertices + pins.size(), "vertices and nets")];
    Arrays.setAll(
        offsets, i -> i < vertices ? nets.start(i) : nets.total() + pins.start(i - vertices));
    int[] values = new int[Checks.arrayLength(2L * nets.total(), "pins")];
    Arrays.setAll(
        values, k -> k < nets.total() ? vertices + nets.get(k) : pins.get(k - nets.total()));
    return IndexLists.wrap(offsets, values);
  }
}

package io.chromesh.zoltan;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.IndexLists;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.VertexOrder;
import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import io.chromesh.color.greedy.Orders;
import io.chromesh.partition.Partition;
import io.chromesh.zoltan.engine.NativeColorer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One coloring problem, gathered from a lone rank's callbacks and Zoltan's parameters. */
final class ColoringCall {
  private static final int DEFAULT_SUPERSTEP = 100;

  private final Parameters parameters;
  private final long[] globalIds;
  private final int[] requested;
  private final Topology topology;
  private final Problem problem;

  /** Takes the objects whose colors are wanted, or null for all. */
  ColoringCall(Callbacks callbacks, Parameters parameters, long @Nullable [] requestedIds) {
    this.parameters = parameters;
    Topologies topologies = new Topologies(callbacks, parameters, /* weighted= */ false);
    globalIds = topologies.objects.globalIds;
    requested =
        requestedIds == null
            ? IntStream.range(0, globalIds.length).toArray()
            : topologies.indicesOf(requestedIds);
    String asked = parameters.word("COLORING_PROBLEM", "DISTANCE-1");
    boolean bipartite = parameters.word("GRAPH_SYMMETRIZE", "NONE").equals("BIPARTITE");
    if (bipartite && !asked.equals("PARTIAL-DISTANCE-2")) {
      throw new IllegalArgumentException(
          "GRAPH_SYMMETRIZE=BIPARTITE needs COLORING_PROBLEM=PARTIAL-DISTANCE-2");
    }
    if (recolors() && !asked.equals("DISTANCE-1")) {
      throw new IllegalArgumentException(
          "RECOLORING_NUM_OF_ITERATIONS needs COLORING_PROBLEM=DISTANCE-1");
    }
    problem = asked.equals("DISTANCE-2") ? Problem.DISTANCE_2 : Problem.DISTANCE_1;
    if (bipartite) {
      IndexLists listers = topologies.listedNeighbors().transpose(globalIds.length);
      topology = amongRequested(listers, /* dropDiagonal= */ true);
    } else if (asked.equals("PARTIAL-DISTANCE-2")) {
      // Zoltan keeps adjacent objects apart too, so on a graph this is distance 2 for some of them.
      Topology whole = topologies.preferringGraph();
      Topology nets = whole instanceof Graph ? Problem.DISTANCE_2.conflicts(whole) : whole;
      topology = amongRequested(((Hypergraph) nets).pins(), /* dropDiagonal= */ false);
    } else {
      topology = topologies.preferringGraph();
    }
  }

  /** The colors of the requested objects, from 1. */
  int[] color() {
    boolean inJava = parameters.word("COLORING_PACKAGE", "JAVA").equals("JAVA");
    int[] colors = inJava ? javaColors() : nativeColors();
    return Arrays.stream(requested).map(object -> colors[object]).toArray();
  }

  /** The framework with Zoltan's parameters: first fit, and customized messages. */
  Colorer framework() {
    String order = parameters.word("VERTEX_VISIT_ORDER", "I");
    String visit = order.equals("I") || order.equals("B") ? order : "U";
    String code = "F" + visit + parameters.word("COMM_PATTERN", "S") + "C";
    return Colorer.named(code.toLowerCase(Locale.ROOT))
        .withOrder(order())
        .withSuperstep(parameters.integer("SUPERSTEP_SIZE", DEFAULT_SUPERSTEP));
  }

  Colorer auto() {
    return Colorer.auto().withOrder(order());
  }

  /** Uses the parts of {@code latest} if it is about these very objects. */
  Comparison compare(List<Colorer> colorers, @Nullable LoadBalance latest) {
    refuseRecoloring();
    Partition parts =
        latest != null && Arrays.equals(latest.globalIds(), globalIds) ? latest.partition() : null;
    Colorer zoltan = Colorer.named("zoltan").withOrder(order());
    zoltan.color(Graph.of(new int[1][0])); // Keeps the start of MPI out of Zoltan's time.
    List<Comparison.Run> runs = new ArrayList<>();
    colorers.forEach(colorer -> runs.add(run(colorer, parts)));
    runs.add(run(zoltan, parts));
    return new Comparison(runs);
  }

  private Comparison.Run run(Colorer colorer, @Nullable Partition parts) {
    Colorer ready = colorer.withProblem(problem);
    long start = System.nanoTime();
    Coloring coloring = parts == null ? ready.color(topology) : ready.color(topology, parts);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new Comparison.Run(ready.name(), coloring, time, coloring.findConflict().isEmpty());
  }

  /** On one rank Zoltan colors by sequential first fit, whose colors {@code auto} gives. */
  private int[] javaColors() {
    refuseRecoloring();
    if (problem == Problem.DISTANCE_1 || order() == VertexOrder.NATURAL) {
      return fromOne(auto().withProblem(problem).color(topology));
    }
    // Zoltan orders by the degrees at distance 1, where a colorer would count all conflicts.
    Graph graph = topology.graph();
    int[] visits = Orders.sort(graph, order(), 0);
    int[] turnOf = new int[visits.length];
    IntStream.range(0, visits.length).forEach(turn -> turnOf[visits[turn]] = turn);
    IndexLists renumbered =
        IndexLists.from(
            visits.length,
            (turn, sink) ->
                Arrays.stream(graph.neighbors().toArray(visits[turn]))
                    .forEach(neighbor -> sink.accept(turnOf[neighbor])));
    int[] colors = fromOne(Colorer.auto().withProblem(problem).color(Graph.of(renumbered)));
    return Arrays.stream(turnOf).map(turn -> colors[turn]).toArray();
  }

  private int[] nativeColors() {
    Map<String, String> passed = parameters.readBy(Parameter.Use.NATIVE_COLORING);
    if ("PARTIAL-DISTANCE-2".equals(passed.get("COLORING_PROBLEM"))) {
      return fromOne(Colorer.named("zoltan").withOrder(order()).color(topology));
    }
    return NativeColorer.color(topology.graph().neighbors(), topology.size(), passed);
  }

  private Hypergraph amongRequested(IndexLists nets, boolean dropDiagonal) {
    BitSet wanted = new BitSet();
    Arrays.stream(requested).forEach(wanted::set);
    IndexLists pins =
        IndexLists.from(
            nets.size(),
            (net, sink) ->
                Arrays.stream(nets.toArray(net))
                    .filter(object -> wanted.get(object) && !(dropDiagonal && object == net))
                    .forEach(sink));
    return Hypergraph.builder(globalIds.length, pins).ids(globalIds).build();
  }

  private VertexOrder order() {
    return switch (parameters.word("VERTEX_VISIT_ORDER", "I")) {
      case "L" -> VertexOrder.LARGEST_FIRST;
      case "S" -> VertexOrder.SMALLEST_LAST;
      default -> VertexOrder.NATURAL;
    };
  }

  private boolean recolors() {
    return parameters.integer("RECOLORING_NUM_OF_ITERATIONS", 0) > 0;
  }

  private void refuseRecoloring() {
    if (recolors()) {
      throw new IllegalArgumentException(
          "RECOLORING_NUM_OF_ITERATIONS needs color() with COLORING_PACKAGE=ZOLTAN");
    }
  }

  private static int[] fromOne(Coloring coloring) {
    return Arrays.stream(coloring.toArray()).map(color -> color + 1).toArray();
  }
}

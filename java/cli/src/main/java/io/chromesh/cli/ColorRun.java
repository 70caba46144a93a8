package io.chromesh.cli;

import io.chromesh.Hypergraph;
import io.chromesh.Mesh;
import io.chromesh.Topology;
import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import java.util.Arrays;
import java.util.Optional;

/** A coloring that has been timed and verified. */
record ColorRun(
    Colorer colorer,
    Optional<PartitionRun> parts,
    Coloring coloring,
    boolean valid,
    double seconds) {

  private static final int WARM_UP_RUNS = 20;
  private static final double WARM_UP_SECONDS = 0.5;

  /** Colors {@code repeats} times, and keeps the last coloring and the median time. */
  static ColorRun of(
      Colorer colorer, Topology topology, Optional<PartitionRun> parts, int repeats) {
    double[] seconds = new double[repeats];
    for (int i = 1; i < repeats; i++) {
      seconds[i] = colorOnce(colorer, withoutCaches(topology), parts).seconds();
    }
    boolean untouched = repeats == 1 && parts.isEmpty();
    Timed<Coloring> last =
        colorOnce(colorer, untouched ? topology : withoutCaches(topology), parts);
    seconds[0] = last.seconds();
    boolean valid = last.value().findConflict().isEmpty();
    return new ColorRun(colorer, parts, last.value(), valid, median(seconds));
  }

  /** Lets the JIT compiler work and MPI start, so that the first timed runs are like the last. */
  static void warmUp(Colorer colorer, Topology topology, PartitionRun parts) {
    double spent = 0;
    for (int i = 0; i < WARM_UP_RUNS && spent < WARM_UP_SECONDS; i++) {
      spent += colorOnce(colorer, withoutCaches(topology), Optional.of(parts)).seconds();
    }
  }

  private static Timed<Coloring> colorOnce(
      Colorer colorer, Topology topology, Optional<PartitionRun> parts) {
    long start = System.nanoTime();
    Coloring coloring =
        parts.isPresent()
            ? colorer.color(topology, parts.get().partition())
            : colorer.color(topology);
    return Timed.since(start, coloring);
  }

  String engine() {
    return colorer.name().equals("zoltan") ? "zoltan" : "java";
  }

  /** The number of processes that colored. */
  int ranks() {
    return 1;
  }

  Facts facts(double readSeconds) {
    Facts facts =
        new Facts()
            .add("algorithm", colorer.name())
            .add("problem", coloring.problem().toString())
            .add("objects", coloring.size());
    if (parts.isPresent()) {
      facts.add("partitioner", parts.get().partitioner());
      facts.add("parts", parts.get().partition().parts());
    }
    facts
        .add("colors", coloring.colorCount())
        .add("lowerBound", coloring.lowerBound())
        .add("valid", valid)
        .add("rounds", coloring.rounds())
        .add("conflicts", coloring.conflicts())
        .addSizes("classSizes", coloring.classSizes())
        .addSeconds("read", readSeconds);
    if (parts.isPresent()) {
      facts.addSeconds("partition", parts.get().seconds());
    }
    return facts.addSeconds("color", seconds);
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /**
   * A mesh or hypergraph keeps the graph and the transpose that were built for it. An algorithm
   * that needs them must pay for them each time, whatever ran before.
   */
  static Topology withoutCaches(Topology topology) {
    if (topology instanceof Mesh mesh) {
      return Mesh.builder(mesh.elements()).nodeCount(mesh.nodeCount()).build();
    }
    if (topology instanceof Hypergraph hypergraph) {
      return Hypergraph.builder(hypergraph.size(), hypergraph.pins()).build();
    }
    return topology;
  }
}

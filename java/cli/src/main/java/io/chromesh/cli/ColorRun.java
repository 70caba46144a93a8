package io.chromesh.cli;

import io.chromesh.Hypergraph;
import io.chromesh.Mesh;
import io.chromesh.Topology;
import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import io.chromesh.color.Verifier;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;

/** A coloring that has been timed and verified. */
record ColorRun(
    Colorer colorer,
    Source source,
    Optional<PartitionRun> parts,
    Attempt result,
    int lowerBound,
    boolean valid) {
  private static final int WARM_UP_RUNS = 20;
  private static final double WARM_UP_SECONDS = 0.5;

  /** The bound is found only for the last run, and outside its time. */
  private record Pass(Attempt attempt, IntSupplier lowerBound) {}

  /** Colors {@code repeats} times, and keeps the last coloring and the median time. */
  static ColorRun of(Colorer colorer, Source source, Optional<PartitionRun> parts, int repeats) {
    Topology topology = source.topology();
    double[] seconds = new double[repeats];
    for (int i = 1; i < repeats; i++) {
      seconds[i] = colorOnce(colorer, source, withoutCaches(topology), parts).attempt().seconds();
    }
    boolean untouched = repeats == 1 && parts.isEmpty();
    Pass last = colorOnce(colorer, source, untouched ? topology : withoutCaches(topology), parts);
    seconds[0] = last.attempt().seconds();
    return new ColorRun(
        colorer,
        source,
        parts,
        last.attempt().withSeconds(median(seconds)),
        last.lowerBound().getAsInt(),
        Verifier.findConflict(topology, source.problem(), last.attempt().colors()).isEmpty());
  }

  /** Lets the JIT compiler work and MPI start, so that the first timed runs are like the last. */
  static void warmUp(Colorer colorer, Source source, PartitionRun parts) {
    long end = System.nanoTime() + (long) (WARM_UP_SECONDS * 1e9);
    for (int i = 0; i < WARM_UP_RUNS && System.nanoTime() - end < 0; i++) {
      colorOnce(colorer, source, withoutCaches(source.topology()), Optional.of(parts));
    }
  }

  private static Pass colorOnce(
      Colorer colorer, Source source, Topology topology, Optional<PartitionRun> parts) {
    if (Cluster.ranksFor(colorer) > 1) {
      return new Pass(
          Cluster.color(colorer, source.problem(), topology, parts.orElseThrow().partition()),
          () -> Colorer.auto().withProblem(source.problem()).color(topology).lowerBound());
    }
    long start = System.nanoTime();
    Coloring coloring =
        parts.isPresent()
            ? colorer.color(topology, parts.get().partition())
            : colorer.color(topology);
    double seconds = Timed.since(start, coloring).seconds();
    return new Pass(
        new Attempt(
            coloring.toArray(), coloring.colorCount(), coloring.conflictsPerRound(), seconds),
        coloring::lowerBound);
  }

  String engine() {
    return isNative() ? "zoltan" : "java";
  }

  boolean isNative() {
    return colorer.name().equals("zoltan");
  }

  /** The number of processes that colored. */
  int ranks() {
    return Cluster.ranksFor(colorer);
  }

  /** The part of each object, which is 0 if there are no parts. */
  int[] partOfEach() {
    return parts.isPresent() ? parts.get().partition().toArray() : new int[result.colors().length];
  }

  Facts facts() {
    Facts facts =
        new Facts()
            .add("algorithm", colorer.name())
            .add("problem", source.problem().toString())
            .add("objects", source.topology().size());
    if (parts.isPresent()) {
      facts.add("partitioner", parts.get().partitioner());
      facts.add("parts", parts.get().partition().parts());
    }
    facts
        .add("ranks", ranks())
        .add("colors", result.colorCount())
        .add("lowerBound", lowerBound)
        .add("valid", valid)
        .add("rounds", result.rounds())
        .add("conflicts", result.conflicts())
        .addSizes("classSizes", result.classSizes())
        .addSeconds("read", source.seconds());
    if (parts.isPresent()) {
      facts.addSeconds("partition", parts.get().seconds());
    }
    return facts.addSeconds("color", result.seconds());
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

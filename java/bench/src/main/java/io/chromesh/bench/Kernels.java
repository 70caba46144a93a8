package io.chromesh.bench;

import io.chromesh.Graph;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.VertexOrder;
import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels under JMH, each in a JVM of its own, for tuning and profiling. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class Kernels {
  private final Colorer auto = Colorer.auto().withThreads(Workspace.THREADS);
  private Topology input = Graph.of(new int[0][]);

  @Param({"STENCIL", "RANDOM", "RMAT"})
  public Workload workload = Workload.STENCIL;

  @Setup
  public void load() throws IOException {
    input = workload.load();
  }

  @Benchmark
  public Coloring auto() {
    return auto.color(input);
  }

  @Benchmark
  public Coloring greedy() {
    return Colorer.greedy().color(input);
  }

  @Benchmark
  public Coloring distance2() {
    return auto.withProblem(Problem.DISTANCE_2).color(input);
  }

  @Benchmark
  public Coloring smallestLast() {
    return auto.withOrder(VertexOrder.SMALLEST_LAST).color(input);
  }

  @Benchmark
  public Graph validation() {
    return Graph.of(input.graph().neighbors());
  }
}

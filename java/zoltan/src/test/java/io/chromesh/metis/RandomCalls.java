package io.chromesh.metis;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.Graph;
import io.chromesh.Topology;
import io.chromesh.generate.Graphs;
import io.chromesh.partition.Partition;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Random inputs with random options, for the seeds from the first argument to the second. */
final class RandomCalls {
  private final Random random;

  private RandomCalls(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static void main(String[] arguments) {
    for (int seed = Integer.parseInt(arguments[0]); seed < Integer.parseInt(arguments[1]); seed++) {
      System.out.println(seed);
      new RandomCalls(seed).check();
    }
  }

  private void check() {
    int size = 2 + random.nextInt(random.nextBoolean() ? 20 : 600);
    Topology input = rarely() ? Inputs.mixedMesh(size, 0, random.nextLong()) : graph(size);
    int parts = 1 + random.nextInt(rarely() ? size + 2 : 9);
    try {
      Partition partition = options(parts).partition(input, parts);
      assertThat(partition.emptyParts()).isEqualTo(Math.max(0, parts - input.size()));
      if (input instanceof Graph graph) {
        assertThat(IntStream.of(NestedDissection.create().order(graph)).sorted().toArray())
            .isEqualTo(IntStream.range(0, graph.size()).toArray());
      }
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageFindingMatch("connected graph|zero for every object");
    }
  }

  private Graph graph(int size) {
    Graph plain =
        switch (random.nextInt(3)) {
          case 0 ->
              Graphs.random(size, random.nextDouble(Math.min(12, size - 1)), random.nextLong());
          case 1 -> Graphs.rmat(1 + random.nextInt(8), 4, random.nextLong());
          default -> Graphs.grid(1 + size / 8, 1 + random.nextInt(8), 1);
        };
    Graph.Builder builder =
        rarely() ? Inputs.withEdgeWeights(plain, weights()) : Graph.builder(plain.neighbors());
    if (random.nextBoolean()) {
      builder.weights(Inputs.vectors(plain.size(), rarely() ? 3 : 1, weights()));
    }
    return builder.build();
  }

  private IntToDoubleFunction weights() {
    double unit = new double[] {1, 1e-9, 1e6, 1e200}[random.nextInt(4)];
    double[] table = random.doubles(97).map(x -> Math.floor(1 / (x * x) - 0.5) * unit).toArray();
    return i -> table[i % table.length];
  }

  private Metis options(int parts) {
    Metis metis;
    if (rarely()) {
      metis =
          rarely() ? Metis.recursive().withBisection(Metis.Bisection.RANDOM) : Metis.recursive();
    } else {
      metis = rarely() ? Metis.volume() : Metis.kway();
      metis = rarely() ? metis.withContiguousParts() : metis;
      metis = rarely() ? metis.withMinimalConnectivity() : metis;
    }
    metis = rarely() ? metis.withImbalance(1.001 + Math.pow(998, random.nextDouble(-1, 1))) : metis;
    metis = rarely() ? metis.withMatching(Metis.Matching.RANDOM) : metis;
    metis = rarely() ? metis.withoutTwoHopMatching().withTrials(2) : metis;
    metis = rarely() ? metis.withNodalGraph() : metis.withCommonNodes(1 + random.nextInt(3));
    if (rarely()) {
      double range = rarely() ? 1e30 : 10;
      metis = metis.withPartWeights(random.doubles(parts).map(x -> Math.pow(range, x)).toArray());
    }
    return metis.withSeed(random.nextLong());
  }

  private boolean rarely() {
    return random.nextInt(4) == 0;
  }
}

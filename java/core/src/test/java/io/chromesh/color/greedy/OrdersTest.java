package io.chromesh.color.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.VertexOrder;
import io.chromesh.color.Naive;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrdersTest {
  @Property(tries = 200, seed = "1")
  void eachStepTakesABestRemainingObject(@ForAll long seed, @ForAll VertexOrder order) {
    Topology topology = Naive.randomTopology(new Random(seed));
    BitSet[] neighbors = Naive.mustDiffer(topology, Problem.DISTANCE_1);
    int[] sequence = Orders.sort(Problem.DISTANCE_1.conflicts(topology), order, seed);
    assertThat(sequence).containsExactlyInAnyOrder(IntStream.range(0, topology.size()).toArray());

    int[] colors = Naive.firstFit(neighbors, sequence);
    BitSet left = Naive.setOf(IntStream.of(sequence));
    IntUnaryOperator merit =
        v ->
            switch (order) {
              case NATURAL -> -v;
              case RANDOM -> 0;
              case LARGEST_FIRST -> 1000 * neighbors[v].cardinality() - v;
              case SMALLEST_LAST -> (int) -neighbors[v].stream().filter(left::get).count();
              case INCIDENCE_DEGREE ->
                  (int) neighbors[v].stream().filter(u -> !left.get(u)).count();
              case SATURATION ->
                  Naive.setOf(neighbors[v].stream().map(u -> left.get(u) ? -1 : colors[u]))
                      .cardinality();
            };
    for (int i = 0; i < sequence.length; i++) {
      int v = sequence[order == VertexOrder.SMALLEST_LAST ? sequence.length - 1 - i : i];
      assertThat(merit.applyAsInt(v)).isEqualTo(left.stream().map(merit).max().orElseThrow());
      left.clear(v);
    }
  }
}

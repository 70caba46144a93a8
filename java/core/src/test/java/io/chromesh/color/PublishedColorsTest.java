package io.chromesh.color;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.Graph;
import io.chromesh.generate.Graphs;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graph rand-2 of Table A4 in Bozdağ et al. The command {@code experiments} has the others. */
class PublishedColorsTest {
  private static final Graph GRAPH = Graphs.random(400_000, 30, 1);

  @ParameterizedTest
  @CsvSource({"8, 16, 15", "40, 17, 15"})
  void usesAtMostOneColorMoreThanThePaper(int parts, int fiacColors, int jpColors) {
    Partition blocks = Partitioner.block().partition(GRAPH, parts);
    Coloring fiac = Colorer.named("fiac").withSuperstep(125).withThreads(1).color(GRAPH, blocks);
    assertThat(fiac.colorCount()).isLessThanOrEqualTo(fiacColors + 1);
    assertThat(fiac.rounds()).isBetween(2, 7);
    assertThat(Colorer.named("jp").color(GRAPH, blocks).colorCount())
        .isLessThanOrEqualTo(jpColors + 1);
  }
}

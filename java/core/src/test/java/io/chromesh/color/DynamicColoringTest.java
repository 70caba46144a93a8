package io.chromesh.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import io.chromesh.Graph;
import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.generate.Graphs;
import io.chromesh.generate.Meshes;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DynamicColoringTest {
  private final Random random = new Random(1);

  @Test
  void staysValidThroughRandomEditsAndReportsEveryChange() {
    List<int[]> elements = new ArrayList<>();
    Mesh start = Meshes.triangles(6, 6);
    IntStream.range(0, start.size()).forEach(e -> elements.add(start.elements().toArray(e)));
    DynamicColoring colors = DynamicColoring.of(Colorer.auto().color(start));
    for (int step = 0; step < 150; step++) {
      for (int edit = random.nextInt(40); edit > 0; edit--) {
        int[] nodes = random.ints(3, 0, 80).toArray();
        long[] ids = Arrays.stream(nodes).asLongStream().toArray();
        int object = random.nextInt(elements.size());
        if (elements.get(object).length == 0) {
          elements.set(colors.add(ids), nodes);
        } else if (random.nextInt(4) == 0) {
          colors.remove(object);
          elements.set(object, new int[0]);
        } else {
          colors.setNodes(object, ids);
          elements.set(object, nodes);
        }
      }
      int[] before = colors.toArray();
      int[] changed = colors.repair();
      int[] after = colors.toArray();
      Mesh mesh = Mesh.of(elements.toArray(int[][]::new));
      assertThat(Naive.isValid(Naive.mustDiffer(mesh, Problem.DISTANCE_1), after)).isTrue();
      assertThat(IntStream.range(0, after.length))
          .allMatch(e -> (after[e] < 0) == (elements.get(e).length == 0));
      assertThat(changed)
          .isEqualTo(
              IntStream.range(0, after.length)
                  .filter(e -> before[e] >= 0 && before[e] != after[e])
                  .toArray());
      assertThat(colors.colorCount()).isEqualTo(Arrays.stream(after).max().orElseThrow() + 1);
    }
  }

  @Test
  void changesAsFewColorsAsBruteForce() {
    for (int trial = 0; trial < 100; trial++) {
      Graph contacts = Graphs.random(12, 1 + random.nextInt(6), trial);
      DynamicColoring colors = allOneColor(12);
      int[] touching = new int[12];
      for (int v = 0; v < 12; v++) {
        for (int other : contacts.neighbors().toArray(v)) {
          colors.connect(v, other);
          touching[v] |= 1 << other;
        }
      }
      int mostKept =
          IntStream.range(0, 1 << 12)
              .filter(
                  set ->
                      IntStream.range(0, 12)
                          .noneMatch(v -> (set >> v & 1) == 1 && (touching[v] & set) != 0))
              .map(Integer::bitCount)
              .max()
              .orElseThrow();
      assertThat(colors.repair()).hasSize(12 - mostKept);
      assertThat(Verifier.findConflict(contacts, Problem.DISTANCE_1, colors.toArray())).isEmpty();
    }
  }

  @Test
  void aLongChainOfClashesChangesEverySecondColor() {
    DynamicColoring colors = allOneColor(1001);
    IntStream.range(0, 1000).forEach(v -> colors.connect(v, v + 1));
    assertThat(colors.repair()).isEqualTo(IntStream.range(0, 500).map(i -> 2 * i + 1).toArray());
  }

  @Test
  void movesTheObjectThatNeedsNoNewColor() {
    for (int[] contact : new int[][] {{0, 2}, {2, 0}}) {
      DynamicColoring colors =
          DynamicColoring.of(Colorer.auto().color(Graph.of(new int[][] {{1}, {0}, {}})));
      colors.connect(contact[0], contact[1]);
      assertThat(colors.repair()).containsExactly(2);
      assertThat(colors.colorCount()).isEqualTo(2);
    }
  }

  @Test
  void keepsPinsAndSurvivesTwoThatClash() {
    DynamicColoring colors = allOneColor(4);
    IntStream.range(1, 4).forEach(leaf -> colors.connect(0, leaf));
    colors.setPinned(0, true);
    colors.setPinned(3, true);
    assertThatIllegalArgumentException()
        .isThrownBy(colors::repair)
        .withMessage("objects 0 and 3 must differ, but both are pinned to color 0");
    assertThat(colors.toArray()).containsOnly(0);
    colors.disconnect(3, 0);
    assertThat(colors.repair()).containsExactly(1, 2);
  }

  @Test
  void namesNodesByTheCallersIds() {
    Mesh mesh = Mesh.builder(2, (e, sink) -> sink.accept(-(1L << 40) * (e + 1))).build();
    DynamicColoring colors = DynamicColoring.of(Colorer.auto().color(mesh));
    assertThat(List.of(colors.add(-(1L << 40)), colors.add(0))).containsExactly(2, 3);
    colors.repair();
    assertThat(colors.toArray()).containsExactly(0, 0, 1, 0);
    colors.remove(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> colors.connect(0, 2))
        .withMessage("no object has index 2");
    Coloring far = Colorer.auto().withProblem(Problem.DISTANCE_2).color(mesh);
    assertThatIllegalArgumentException().isThrownBy(() -> DynamicColoring.of(far));
  }

  @Test
  void aRepairAllocatesNoMoreInALargeMesh() {
    ThreadMXBean meter = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long[] bytes = new long[2];
    for (int i = 0; i < 2; i++) {
      DynamicColoring colors =
          DynamicColoring.of(Colorer.auto().color(Meshes.quadrilaterals(10, i == 0 ? 10 : 10_000)));
      long before = meter.getCurrentThreadAllocatedBytes();
      colors.connect(0, 44);
      int[] changed = colors.repair();
      bytes[i] = meter.getCurrentThreadAllocatedBytes() - before;
      assertThat(changed).hasSize(1);
    }
    assertThat(bytes[1]).isLessThan(Math.min(2 * bytes[0], 50_000));
  }

  private static DynamicColoring allOneColor(int objects) {
    return DynamicColoring.of(Colorer.auto().color(Graph.of(new int[objects][0])));
  }
}

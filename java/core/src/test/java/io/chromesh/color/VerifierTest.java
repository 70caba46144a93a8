package io.chromesh.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.chromesh.Graph;
import io.chromesh.Problem;
import io.chromesh.Topology;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Graph PATH = Graph.of(new int[][] {{1}, {0, 2}, {1}});

  @Property(tries = 400, seed = "1")
  void agreesWithTheDefinitionAfterOneColorChanges(@ForAll long seed, @ForAll Problem problem) {
    Random random = new Random(seed);
    Topology topology = Naive.randomTopology(random);
    BitSet[] mustDiffer = Naive.mustDiffer(topology, problem);
    int[] colors = Colorer.greedy().withProblem(problem).color(topology).toArray();
    if (colors.length > 0) {
      colors[random.nextInt(colors.length)] = colors[random.nextInt(colors.length)];
    }
    Optional<Conflict> found = Verifier.findConflict(topology, problem, colors);
    assertThat(found.isEmpty()).isEqualTo(Naive.isValid(mustDiffer, colors));
    found.ifPresent(
        pair -> {
          assertThat(mustDiffer[pair.first()].get(pair.second())).isTrue();
          assertThat(colors[pair.first()]).isEqualTo(colors[pair.second()]).isEqualTo(pair.color());
        });
  }

  @Test
  void hugeColorsAreFine() {
    int[] colors = {Integer.MAX_VALUE, 0, Integer.MAX_VALUE};
    assertThat(Verifier.findConflict(PATH, Problem.DISTANCE_1, colors)).isEmpty();
    assertThat(Verifier.findConflict(PATH, Problem.DISTANCE_2, colors))
        .contains(new Conflict(0, 2, Integer.MAX_VALUE));
  }

  @Test
  void missingColorsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Verifier.findConflict(PATH, Problem.DISTANCE_1, new int[2]))
        .withMessage("expected 3 colors, found 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Verifier.findConflict(PATH, Problem.DISTANCE_1, new int[] {0, -1, 0}))
        .withMessage("object 1 has the negative color -1");
  }
}

package io.chromesh.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.testing.ChildJvm;
import java.util.List;
import org.junit.jupiter.api.Test;

class FiniteElementExamplesTest {
  @Test
  void poissonMatchesTheManufacturedSolution() {
    List<String> lines = run(Poisson.class);
    assertThat(lines).contains("The matrix is bit-identical on 1, 2 and 8 threads");
    assertThat(error(lines)).isBetween(1e-5, 2e-3);
  }

  @Test
  void elasticityIsExactAtTheNodesAndFindsThePeriodicRace() {
    List<String> lines = run(Elasticity.class);
    assertThat(error(lines)).isLessThan(1e-12);
    assertThat(lines).contains("Scheduled by masters: Optional.empty");
    assertThat(lines).last().asString().startsWith("Scheduled by nodes: Optional[Race[");
  }

  @Test
  void gaussSeidelConvergesLikeTheSerialSweeps() {
    assertThat(run(GaussSeidel.class)).last().isEqualTo("The serial sweeps give the same bits");
  }

  @Test
  void refinementKeepsEveryOldColorAndMovesFewElements() {
    List<String> lines = run(AdaptiveRefinement.class);
    assertThat(lines).hasSize(6);
    for (String line : lines.subList(1, 6)) {
      String[] cells = line.trim().split(" +");
      assertThat(Integer.parseInt(cells[2])).as("new").isPositive();
      assertThat(cells[3]).as("recolored").isEqualTo("0");
      assertThat(Integer.parseInt(cells[6])).as("moved").isLessThan(Integer.parseInt(cells[1]) / 3);
    }
  }

  @Test
  void theJacobianTakesEightEvaluations() {
    List<String> lines = run(Jacobian.class);
    assertThat(lines.get(0)).endsWith("49600 entries] from 8 evaluations");
    assertThat(error(lines)).isBetween(1e-12, 1e-6);
  }

  private static List<String> run(Class<?> example) {
    return ChildJvm.of(example)
        .option("-Dchromesh.root=" + System.getProperty("chromesh.root"))
        .option("-Duser.language=en")
        .run()
        .lines();
  }

  private static double error(List<String> lines) {
    String line = lines.stream().filter(each -> each.startsWith("Largest")).findAny().orElseThrow();
    return Double.parseDouble(line.substring(line.indexOf(':') + 1));
  }
}

package io.chromesh.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StressTest {
  @Test
  void shortForm() throws InterruptedException {
    assertThat(new Stress(1).run(0, 1000)).isEqualTo(1000);
  }
}

package io.chromesh.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.chromesh.testing.ChildJvm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two ranks with no shared memory and no route but the link between their network namespaces. */
class TwoHostsTest {
  private static final int NOT_ALLOWED = 77;

  /** When the script ends, so does every process in its namespace. */
  private static final String UNSHARE =
      "unshare --map-root-user --net --uts --pid --mount-proc --kill-child";

  @Test
  void colorsTravelOverTcp(@TempDir Path directory) throws IOException {
    ChildJvm.Result trial = ChildJvm.command("sh", "-c", UNSHARE + " true").run();
    assumeTrue(trial.status() == 0, "namespaces are not allowed here: " + trial.err());
    Path script = directory.resolve("two-hosts.sh");
    try (InputStream in = getClass().getResourceAsStream("two-hosts.sh")) {
      Files.copy(in, script);
    }
    ChildJvm.Result result =
        ChildJvm.of(Rank.class)
            .through("bash", script.toString(), directory.toString())
            .through(UNSHARE.split(" "))
            .run();
    assumeTrue(result.status() != NOT_ALLOWED, "no link can be made here: " + result.err());

    List<String> lines = result.lines();
    assertThat(lines).contains("rank 0 of 2 on first", "rank 1 of 2 on second");
    String received = lines.get(lines.size() - 1).replace("received ", "");
    assertThat(Long.parseLong(received)).as("bytes over the link").isGreaterThan(500_000);
  }

  static final class Rank {
    public static void main(String[] arguments) throws IOException {
      ColoringChecks coloring = new ColoringChecks();
      coloring.everyProblemColorsAsOnThreads();
      coloring.aBatchMayBeLongerThanOneMessage();
      new FailureChecks().aListenerThrowsWhileMessagesAreUnderWay();
      String host = Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
      System.out.println(Communicator.world() + " on " + host);
    }
  }
}

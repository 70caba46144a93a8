package io.chromesh.color.framework;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.color.Colorer;
import io.chromesh.color.Coloring;
import io.chromesh.color.Verifier;
import io.chromesh.color.spi.Job;
import io.chromesh.color.spi.Outcome;
import io.chromesh.color.spi.Settings;
import io.chromesh.generate.Graphs;
import io.chromesh.generate.Meshes;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes that know only their shares, played by threads, color as one process does. */
class TransportTest {
  private static final int PROCESSES = 3;

  private final Phaser barrier = new Phaser(PROCESSES);
  private final long[] operands = new long[PROCESSES];
  private final List<Queue<int[]>> mailboxes =
      Stream.<Queue<int[]>>generate(ConcurrentLinkedQueue::new).limit(PROCESSES).toList();

  @ParameterizedTest
  @ValueSource(
      strings = {"fisc", "sbsb", "musc", "lisc", "rbsc", "fiac", "suab", "sbc", "scr", "jp"})
  void colorsAsOneProcessDoes(String name) throws Exception {
    int[][] fans = new int[600][];
    Arrays.setAll(fans, e -> new int[] {e < 300 ? 0 : 1 + e % 7, 10 + e % 97});
    for (Topology input :
        List.of(Graphs.random(900, 6, 1), Meshes.triangles(20, 20), Mesh.of(fans))) {
      Topology whole = Problem.DISTANCE_1.conflicts(input);
      // With two parts, one process has nothing.
      for (int parts : new int[] {2, 5}) {
        Partition partition = Partitioner.block().partition(whole, parts);
        int[] colors = new int[whole.size()];
        List<CompletableFuture<Outcome>> processes =
            IntStream.range(0, PROCESSES)
                .mapToObj(rank -> new Rank(rank, whole, partition))
                .map(
                    rank ->
                        CompletableFuture.supplyAsync(
                            () -> rank.color(name, colors), TransportTest::start))
                .toList();
        for (CompletableFuture<Outcome> process : processes) {
          process.get(2, TimeUnit.MINUTES);
        }
        assertThat(Verifier.findConflict(input, Problem.DISTANCE_1, colors)).isEmpty();
        if (Colorer.named(name).isDeterministic()) {
          Coloring alone = Colorer.named(name).color(input, partition);
          Outcome first = processes.get(0).get();
          assertThat(Outcome.of(colors).counted().colors()).isEqualTo(alone.toArray());
          assertThat(first.conflicts()).isEqualTo(alone.conflictsPerRound());
          assertThat(first.messageBytes()).isEqualTo(alone.messageBytes());
        }
      }
    }
  }

  private static void start(Runnable process) {
    Thread thread = new Thread(process);
    thread.setDaemon(true);
    thread.start();
  }

  private final class Rank implements Transport {
    private final int rank;
    private final Share share;

    /** The index in the whole input of each vertex here, ascending. */
    private final int[] known;

    Rank(int rank, Topology whole, Partition partition) {
      this.rank = rank;
      int[] own =
          IntStream.range(0, whole.size())
              .filter(v -> partition.partOf(v) % PROCESSES == rank)
              .toArray();
      IntStream near =
          IntStream.of(own).flatMap(v -> IntStream.of(whole.graph().neighbors().toArray(v)));
      this.known = IntStream.concat(IntStream.of(own), near).distinct().sorted().toArray();
      int[] numbers = ZoltanModel.globalNumbers(partition);
      this.share =
          new Share(
              restrict(whole),
              Partition.of(partition.parts(), IntStream.of(known).map(partition::partOf).toArray()),
              part -> part % PROCESSES == rank,
              IntStream.of(known).mapToLong(v -> numbers[v]).toArray());
    }

    private Topology restrict(Topology whole) {
      if (whole instanceof Hypergraph hypergraph) {
        int[][] pins = new int[hypergraph.netCount()][];
        Arrays.setAll(pins, net -> local(hypergraph.pins().toArray(net)));
        return Hypergraph.of(known.length, pins);
      }
      int[][] lists = new int[known.length][];
      Arrays.setAll(lists, v -> local(whole.graph().neighbors().toArray(known[v])));
      return Graph.of(lists);
    }

    private int[] local(int[] vertices) {
      return IntStream.of(vertices)
          .map(v -> Arrays.binarySearch(known, v))
          .filter(v -> v >= 0)
          .toArray();
    }

    Outcome color(String name, int[] colors) {
      try (Job job = new Job(share.conflicts(), null, new Settings())) {
        Outcome outcome = Variants.named(name).orElseThrow().color(job, share, this);
        for (int v = 0; v < known.length; v++) {
          if (share.holdsPart().test(share.partition().partOf(v))) {
            colors[known[v]] = outcome.colors()[v];
          }
        }
        return outcome;
      }
    }

    @Override
    public void exchange(int[] updates, int count, boolean blocking, Inbox inbox) {
      for (int i = 0; i < count; i++) {
        for (int other = 1; other < PROCESSES; other++) {
          mailboxes
              .get((rank + other) % PROCESSES)
              .add(new int[] {known[updates[2 * i]], updates[2 * i + 1]});
        }
      }
      if (blocking) {
        drain(inbox);
      } else {
        deliver(inbox);
      }
    }

    @Override
    public void drain(Inbox inbox) {
      barrier.arriveAndAwaitAdvance();
      deliver(inbox);
      barrier.arriveAndAwaitAdvance();
    }

    private void deliver(Inbox inbox) {
      for (int[] update; (update = mailboxes.get(rank).poll()) != null; ) {
        int ghost = Arrays.binarySearch(known, update[0]);
        if (ghost >= 0) {
          inbox.receive(ghost, update[1]);
        }
      }
    }

    @Override
    public long sum(long value) {
      return gather(value).sum();
    }

    @Override
    public long max(long value) {
      return gather(value).max().orElseThrow();
    }

    private LongStream gather(long value) {
      operands[rank] = value;
      barrier.arriveAndAwaitAdvance();
      long[] all = operands.clone();
      barrier.arriveAndAwaitAdvance();
      return LongStream.of(all);
    }
  }
}

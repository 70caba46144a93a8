package io.chromesh.bench;

import static io.chromesh.bench.Workload.*;
import static io.chromesh.bench.Workspace.THREADS;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.VertexOrder;
import io.chromesh.color.Colorer;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;

/** Who races whom, on which inputs. */
enum Suite {
  /** The tuned path against the C loop. */
  AUTO(STENCIL, RANDOM, RMAT, COPTER2, MDUAL, NODAL) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      race.add(Contender.of("auto", () -> THREADED.color(input)));
      race.add(Contender.of("greedy", () -> Colorer.greedy().color(input)));
      return enterFirstFit(race);
    }
  },

  /** The tuned path against every peer. */
  PEERS(STENCIL, RANDOM, RMAT, COPTER2, MDUAL, NODAL) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      List<String> yardsticks = AUTO.enter(race, input);
      race.add(new FirstCall(race.graphFile()));
      race.addPeer("C, OpenMP speculation", "speculation", "");
      race.addPeer("ColPack", "colpack", "NATURAL");
      race.addPeer("Kokkos Kernels VBBIT", "kokkos", "");
      race.add(JGraphT.greedy(input.graph()));
      enterZoltan(race);
      return yardsticks;
    }
  },

  /** The framework on one METIS part for each thread. */
  FRAMEWORK(STENCIL, COPTER2, MDUAL, NODAL) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      Partition parts = Partitioner.named("metis").partition(input, THREADS);
      for (String name : List.of("fiac", "fisc")) {
        Colorer colorer = Colorer.named(name);
        race.add(Contender.of(name, () -> colorer.withThreads(THREADS).color(input, parts)));
        race.add(
            Contender.of(name + ", 1 thread", () -> colorer.withThreads(1).color(input, parts)));
      }
      return enterFirstFit(race);
    }
  },

  /** From callbacks that give ids, through validation, to colors. */
  CALLBACKS(STENCIL, RANDOM, RMAT) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      race.add(Contender.of("Graph.builder", () -> THREADED.color(register(input.graph()))));
      ZoltanCallbacks.enter(race, input.graph().neighbors());
      return enterZoltan(race);
    }
  },

  /** Elements, straight from their nodes. Zoltan is handed their graph for free. */
  MESHES(TETRAHEDRA, HEXAHEDRA) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      race.add(Contender.of("auto", () -> THREADED.color(input)));
      return enterZoltan(race);
    }
  },

  DISTANCE_2(STENCIL, RANDOM) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      race.add(Contender.of("auto", () -> THREADED.withProblem(problem()).color(input)));
      race.addPeer("ColPack", "colpack", "DISTANCE_TWO");
      return List.of("ColPack");
    }
  },

  SMALLEST_LAST(STENCIL, RANDOM) {
    @Override
    List<String> enter(Race race, Topology input) throws IOException {
      race.add(
          Contender.of("auto", () -> THREADED.withOrder(VertexOrder.SMALLEST_LAST).color(input)));
      race.addPeer("ColPack", "colpack", "SMALLEST_LAST");
      return List.of("ColPack");
    }
  },

  /** The algorithms that need no partition, against sequential first fit. */
  ALGORITHMS(SMALL_RANDOM) {
    @Override
    List<String> enter(Race race, Topology input) {
      for (Colorer colorer : Colorer.all()) {
        if (!colorer.usesParts() && Stress.isPureJava(colorer)) {
          race.add(Contender.of(colorer.name(), () -> colorer.withThreads(THREADS).color(input)));
        }
      }
      return List.of("greedy");
    }
  };

  private static final Colorer THREADED = Colorer.auto().withThreads(THREADS);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Workload> workloads;

  Suite(Workload... workloads) {
    this.workloads = List.of(workloads);
  }

  /** Adds the contenders, and names those whose best time is the yardstick. */
  abstract List<String> enter(Race race, Topology input) throws IOException;

  Problem problem() {
    return this == DISTANCE_2 ? Problem.DISTANCE_2 : Problem.DISTANCE_1;
  }

  private static List<String> enterFirstFit(Race race) throws IOException {
    List<String> names = List.of("C first fit, -O2", "C first fit, -O3 -march=native");
    race.addPeer(names.get(0), "first_fit", "");
    race.addPeer(names.get(1), "first_fit_native", "");
    return names;
  }

  private static List<String> enterZoltan(Race race) throws IOException {
    race.addPeer("Zoltan_Color", "zoltan_color", "");
    return List.of("Zoltan_Color");
  }

  private static Graph register(Graph application) {
    IndexLists neighbors = application.neighbors();
    return Graph.builder(
            LongStream.range(0, application.size()).toArray(),
            (v, sink) -> {
              for (int k = neighbors.start(v); k < neighbors.end(v); k++) {
                sink.accept(neighbors.get(k));
              }
            })
        .build();
  }
}

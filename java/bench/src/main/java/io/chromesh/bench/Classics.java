package io.chromesh.bench;

import io.chromesh.Graph;
import io.chromesh.Problem;
import io.chromesh.color.Colorer;
import io.chromesh.generate.Graphs;
import java.io.IOException;
import java.util.List;

/** The shared-memory algorithms of the literature, beside sequential first fit. */
final class Classics {
  private static final List<String> NAMES =
      List.of(
          "greedy",
          "auto",
          "independent-set",
          "min-degree-set",
          "iterated-greedy",
          "luby",
          "jones-plassmann",
          "largest-degree-first",
          "partition-jp",
          "blocks",
          "blocks-improved",
          "partition-blocks",
          "rig",
          "sirg");

  private Classics() {}

  static void report() throws IOException {
    Graph graph = Graphs.random(100_000, 30, 1);
    try (Race race = new Race(graph, Problem.DISTANCE_1)) {
      for (String name : NAMES) {
        Colorer colorer = Colorer.named(name).withThreads(Workspace.THREADS);
        race.add(Contender.of(name, () -> colorer.color(graph)));
      }
      Table.header("Random, 100,000 vertices of degree 30", "Colors", "ms", "Times greedy");
      race.run()
          .forEach(
              (name, row) ->
                  Table.row(
                      name, row.colors, row.seconds, race.seconds(name) / race.seconds("greedy")));
    }
  }
}

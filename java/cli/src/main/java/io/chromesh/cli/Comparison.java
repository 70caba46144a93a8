package io.chromesh.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.chromesh.color.Coloring;
import io.chromesh.partition.Quality;
import java.util.List;

/** What {@code compare} found, as a table for each partition and as JSON. */
record Comparison(Source source, int threads, int repeats, List<Section> sections) {
  /** One partition, and every algorithm's run on it. */
  record Section(PartitionRun partition, Quality quality, List<ColorRun> runs) {}

  Report report() {
    boolean valid =
        sections.stream().flatMap(section -> section.runs().stream()).allMatch(ColorRun::valid);
    return new Report(json(), text(), ExitStatus.ofVerification(valid));
  }

  private JsonObject json() {
    JsonArray partitions = new JsonArray();
    JsonArray runs = new JsonArray();
    for (Section section : sections) {
      PartitionRun partition = section.partition();
      partitions.add(
          partition.facts(section.quality()).addSeconds("partition", partition.seconds()).json());
      for (ColorRun run : section.runs()) {
        runs.add(
            run.facts(source.seconds())
                .add("engine", run.engine())
                .add("ranks", run.ranks())
                .json());
      }
    }
    JsonObject json = new Facts().add("threads", threads).add("repeat", repeats).json();
    json.add("partitions", partitions);
    json.add("runs", runs);
    return json;
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    text.append(
        "objects %s, problem %s, threads %s, runs for each median time %s\n"
            .formatted(source.topology().size(), source.problem(), threads, repeats));
    for (Section section : sections) {
      text.append(
          "\n%s: parts %s, edge cut %s, imbalance %s, time %s\n"
              .formatted(
                  section.partition().partitioner(),
                  section.partition().partition().parts(),
                  Text.amount(section.quality().edgeCut()),
                  Text.decimal(section.quality().imbalance(), 3),
                  Text.milliseconds(section.partition().seconds())));
      text.append(table(section.runs()).toString().indent(2));
    }
    return text.toString();
  }

  private static Table table(List<ColorRun> runs) {
    Table table = new Table("llrrrrrrl");
    table.row(
        "algorithm",
        "engine",
        "colors",
        "lower bound",
        "rounds",
        "conflicts",
        "time",
        "ranks",
        "verified");
    for (ColorRun run : runs) {
      Coloring coloring = run.coloring();
      boolean told = coloring.rounds() > 0;
      table.row(
          run.colorer().name(),
          run.engine(),
          coloring.colorCount(),
          coloring.lowerBound(),
          told ? coloring.rounds() : "-",
          told ? coloring.conflicts() : "-",
          Text.milliseconds(run.seconds()),
          run.ranks(),
          Text.yesOrNo(run.valid()));
    }
    return table;
  }
}

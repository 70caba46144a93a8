package io.chromesh.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.chromesh.partition.Quality;
import java.util.Arrays;
import java.util.List;

/** What {@code compare} found, as a table for each partition and as JSON. */
record Comparison(Source source, int threads, int repeats, List<Section> sections) {
  /** One partition, and every algorithm's run on it. */
  record Section(PartitionRun partition, Quality quality, List<ColorRun> runs) {
    ColorRun run(String algorithm) {
      return runs.stream()
          .filter(run -> run.colorer().name().equals(algorithm))
          .findFirst()
          .orElseThrow();
    }

    /** Whether every object has the color that Zoltan gave it. */
    boolean agreesWithZoltan(ColorRun run) {
      return Arrays.equals(run.result().colors(), run("zoltan").result().colors());
    }

    String summary() {
      return "%s: parts %s, edge cut %s, imbalance %s, time %s"
          .formatted(
              partition.partitioner(),
              partition.partition().parts(),
              Text.amount(quality.edgeCut()),
              Text.decimal(quality.imbalance(), 3),
              Text.milliseconds(partition.seconds()));
    }
  }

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
            run.facts()
                .add("engine", run.engine())
                .add("sameAsZoltan", section.agreesWithZoltan(run))
                .json());
      }
    }
    JsonObject json = new Facts().add("threads", threads).add("repeat", repeats).json();
    json.add("partitions", partitions);
    json.add("runs", runs);
    return json;
  }

  String summary() {
    return "objects %s, problem %s, threads %s, runs for each median time %s"
        .formatted(source.topology().size(), source.problem(), threads, repeats);
  }

  private String text() {
    StringBuilder text = new StringBuilder(summary()).append('\n');
    for (Section section : sections) {
      text.append('\n').append(section.summary()).append('\n');
      text.append(table(section).toString().indent(2));
    }
    return text.toString();
  }

  private static Table table(Section section) {
    Table table = new Table("llrrrrrrll");
    table.row(
        "algorithm",
        "engine",
        "colors",
        "lower bound",
        "rounds",
        "conflicts",
        "time",
        "ranks",
        "verified",
        "same as zoltan");
    for (ColorRun run : section.runs()) {
      Attempt result = run.result();
      boolean told = result.rounds() > 0;
      table.row(
          run.colorer().name(),
          run.engine(),
          result.colorCount(),
          run.lowerBound(),
          told ? result.rounds() : "-",
          told ? result.conflicts() : "-",
          Text.milliseconds(result.seconds()),
          run.ranks(),
          Text.yesOrNo(run.valid()),
          run.isNative() ? "-" : Text.yesOrNo(section.agreesWithZoltan(run)));
    }
    return table;
  }
}

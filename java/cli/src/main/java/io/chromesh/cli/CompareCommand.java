package io.chromesh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.chromesh.color.Colorer;
import io.chromesh.io.WholeFile;
import io.chromesh.partition.Partitioner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs Java's colorers and Zoltan's on the same input, for a METIS and a PHG partition. */
final class CompareCommand implements Command {
  private static final List<String> PARTITIONERS = List.of("metis", "phg");
  private static final List<String> ALGORITHMS =
      List.of("greedy", "auto", "fiac", "fbac", "fisc", "zoltan");

  private static final int REPEATS = 3;

  private final Syntax syntax;
  private final InputOptions input;
  private final Argument<Integer> parts;
  private final ProblemOption problem;
  private final RunOptions running;
  private final SeedOption seed;
  private final Argument<Integer> ranks;
  private final Argument<Path> page;

  CompareCommand(Syntax syntax) {
    this.syntax = syntax;
    input = new InputOptions(syntax);
    parts = syntax.option("--parts", "K", "The number of parts (required).", Converters::parts);
    problem = new ProblemOption(syntax);
    running = new RunOptions(syntax, REPEATS);
    seed = new SeedOption(syntax);
    ranks =
        syntax.option(
            "--ranks",
            "R",
            "Start R processes on this machine, and deal the parts to them.",
            Converters::ranks);
    page =
        syntax.option(
            "--report",
            "OUT.html",
            "Write a page with pictures of the parts and colors, and charts.",
            Converters::outputPath);
  }

  @Override
  public List<Colorer> colorers() {
    return ALGORITHMS.stream()
        .map(name -> seed.applyTo(running.applyTo(Colorer.named(name))))
        .toList();
  }

  @Override
  public Report run(Console console) throws IOException {
    int partCount = parts.required();
    int repeats = running.repeats();
    List<Colorer> colorers = colorers();
    input.protectFrom(page);
    int rankCount = ranks.orElse(Cluster.size());
    if (rankCount != Cluster.size()) {
      if (Cluster.isLaunched()) {
        throw new IllegalArgumentException(
            "--ranks is " + rankCount + ", but mpirun started " + Cluster.size());
      }
      return Mpirun.rerun(rankCount, syntax, console);
    }

    Source source = input.read(console, problem.value());
    List<Comparison.Section> sections = new ArrayList<>();
    for (String name : PARTITIONERS) {
      console.begin("partitioning with " + name);
      Partitioner partitioner = seed.applyTo(Partitioner.named(name));
      PartitionRun partition = PartitionRun.of(partitioner, source.topology(), partCount);
      List<ColorRun> runs = new ArrayList<>();
      for (Colorer colorer : colorers) {
        console.begin("coloring the parts of " + name + " with " + colorer.name());
        Colorer posed = colorer.withProblem(source.problem());
        if (sections.isEmpty()) {
          ColorRun.warmUp(posed, source, partition);
        }
        runs.add(ColorRun.of(posed, source, Optional.of(partition), repeats));
      }
      sections.add(
          new Comparison.Section(
              partition, partition.partition().quality(source.topology()), runs));
    }
    Comparison comparison = new Comparison(source, running.threads(), repeats, sections);
    if (page.isGiven()) {
      console.begin("drawing");
      byte[] html = new ReportPage(comparison).toString().getBytes(UTF_8);
      WholeFile.write(page.required(), out -> out.write(html));
    }
    return comparison.report();
  }
}

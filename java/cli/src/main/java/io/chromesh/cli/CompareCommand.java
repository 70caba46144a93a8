package io.chromesh.cli;

import io.chromesh.color.Colorer;
import io.chromesh.partition.Partitioner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs Java's colorers and Zoltan's on the same input, for a METIS and a PHG partition. */
final class CompareCommand implements Command {
  private static final List<String> PARTITIONERS = List.of("metis", "phg");
  private static final List<String> ALGORITHMS =
      List.of("greedy", "auto", "fiac", "fbac", "fisc", "zoltan");

  private static final int REPEATS = 3;

  private final InputOptions input;
  private final Argument<Integer> parts;
  private final ProblemOption problem;
  private final RunOptions running;
  private final SeedOption seed;

  CompareCommand(Syntax syntax) {
    input = new InputOptions(syntax);
    parts = syntax.option("--parts", "K", "The number of parts (required).", Converters::parts);
    problem = new ProblemOption(syntax);
    running = new RunOptions(syntax, REPEATS);
    seed = new SeedOption(syntax);
  }

  @Override
  public Report run(Console console) throws IOException {
    int partCount = parts.required();
    int repeats = running.repeats();
    List<Colorer> colorers =
        ALGORITHMS.stream()
            .map(name -> seed.applyTo(running.applyTo(Colorer.named(name))))
            .toList();

    Source source = input.read(console, problem.value());
    List<Comparison.Section> sections = new ArrayList<>();
    for (String name : PARTITIONERS) {
      Partitioner partitioner = seed.applyTo(Partitioner.named(name));
      PartitionRun partition = PartitionRun.of(partitioner, source.topology(), partCount);
      List<ColorRun> runs = new ArrayList<>();
      for (Colorer colorer : colorers) {
        Colorer posed = colorer.withProblem(source.problem());
        if (sections.isEmpty()) {
          ColorRun.warmUp(posed, source.topology(), partition);
        }
        runs.add(ColorRun.of(posed, source.topology(), Optional.of(partition), repeats));
      }
      sections.add(
          new Comparison.Section(
              partition, partition.partition().quality(source.topology()), runs));
    }
    return new Comparison(source, running.threads(), repeats, sections).report();
  }
}

package io.chromesh.cli;

import io.chromesh.color.Colorer;
import java.io.IOException;
import java.util.Optional;

/** Colors the objects of a file with one algorithm, and verifies the result. */
final class ColorCommand implements Command {
  private final InputOptions input;
  private final ProblemOption problem;
  private final ColorerOptions algorithm;
  private final PartsOptions parts;
  private final RunOptions running;
  private final SeedOption seed;
  private final OutputOption output;

  ColorCommand(Syntax syntax) {
    input = new InputOptions(syntax);
    problem = new ProblemOption(syntax);
    algorithm = new ColorerOptions(syntax);
    parts = new PartsOptions(syntax);
    running = new RunOptions(syntax, 1);
    seed = new SeedOption(syntax);
    output = new OutputOption(syntax, "color");
  }

  @Override
  public Report run(Console console) throws IOException {
    Colorer colorer = problem.applyTo(seed.applyTo(running.applyTo(algorithm.colorer())));
    int repeats = running.repeats();
    output.check(input.file());
    parts.check(colorer, console);

    Source source = input.read(console, problem.value());
    colorer = colorer.withProblem(source.problem());
    Optional<PartitionRun> partition =
        parts.partition(source.topology(), colorer.usesParts(), running.threads(), seed);
    ColorRun run = ColorRun.of(colorer, source.topology(), partition, repeats);
    Facts facts = run.facts(source.seconds());
    if (run.valid()) {
      output.write(run.coloring());
    }
    return facts.report(ExitStatus.ofVerification(run.valid()));
  }
}

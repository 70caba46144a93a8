package io.chromesh.cli;

import io.chromesh.color.Colorer;
import io.chromesh.partition.Partitioner;
import java.io.IOException;

/** Splits the objects of a file into parts, and measures the result. */
final class PartitionCommand implements Command {
  private final InputOptions input;
  private final PartitionerOptions options;
  private final SeedOption seed;
  private final OutputOption output;

  PartitionCommand(Syntax syntax) {
    input = new InputOptions(syntax);
    options = new PartitionerOptions(syntax, "The number of parts (required).");
    seed = new SeedOption(syntax);
    output = new OutputOption(syntax, "part");
  }

  @Override
  public Report run(Console console) throws IOException {
    int parts = options.parts.required();
    Partitioner partitioner = seed.applyTo(options.partitionerOrDefault());
    output.check(input);

    Source source = input.read(console);
    output.check(source);
    console.begin("partitioning");
    PartitionRun run = PartitionRun.of(partitioner, source.topology(), parts);
    Facts facts =
        run.facts(run.partition().quality(source.topology()))
            .addSeconds("read", source.seconds())
            .addSeconds("partition", run.seconds());
    output.write(
        source,
        run.partition()::toArray,
        () -> Colorer.auto().color(source.topology()).toArray(),
        console);
    return facts.report(ExitStatus.SUCCESS);
  }
}

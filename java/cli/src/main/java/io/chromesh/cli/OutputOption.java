package io.chromesh.cli;

import io.chromesh.color.Coloring;
import io.chromesh.io.IntegerFile;
import io.chromesh.partition.Partition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that receives the part or color of each object, if one is named. */
final class OutputOption {
  private final Argument<Path> file;

  OutputOption(Syntax syntax, String what) {
    file =
        syntax.option(
            "-o --output",
            "OUT",
            "Write the " + what + " of each object to OUT, one a line.",
            Converters::outputPath);
  }

  /** Refuses a file that cannot be written or would replace the input, before the work starts. */
  void check(Path input) throws IOException {
    if (!file.isGiven()) {
      return;
    }
    Path output = file.required();
    if (Files.isRegularFile(output) && Files.isSameFile(input, output)) {
      throw new IllegalArgumentException(file.name() + ": " + output + " is the input file");
    }
  }

  void write(Partition partition) throws IOException {
    if (file.isGiven()) {
      IntegerFile.write(file.required(), partition.toArray());
    }
  }

  void write(Coloring coloring) throws IOException {
    if (file.isGiven()) {
      IntegerFile.write(file.required(), coloring.toArray());
    }
  }
}

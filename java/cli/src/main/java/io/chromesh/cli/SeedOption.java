package io.chromesh.cli;

import io.chromesh.color.Colorer;
import io.chromesh.partition.Partitioner;

/** One seed for all the randomness of a command. */
final class SeedOption {
  private final Argument<Long> seed;

  SeedOption(Syntax syntax) {
    seed = syntax.option("--seed", "N", "Seeds all randomness.", Converters::wholeNumber);
  }

  Colorer applyTo(Colorer colorer) {
    return seed.applyTo(colorer, Colorer::withSeed);
  }

  Partitioner applyTo(Partitioner partitioner) {
    return seed.applyTo(partitioner, Partitioner::withSeed);
  }
}

package io.chromesh.cli;

import io.chromesh.partition.Partitioner;

/** The options that say how many parts to make, and how. */
final class PartitionerOptions {
  final Argument<Integer> parts;
  final Argument<Partitioner> partitioner;

  PartitionerOptions(Syntax syntax, String partsDescription) {
    parts = syntax.option("--parts", "K", partsDescription, Converters::parts);
    partitioner =
        syntax.option(
            "--partitioner",
            "NAME",
            "metis (default), metis-volume, metis-recursive, phg, scotch, rcb, rib, hsfc, block,"
                + " cyclic or random.",
            Partitioner::named);
  }

  Partitioner partitionerOrDefault() {
    return partitioner.value().orElseGet(() -> Partitioner.named("metis"));
  }
}

package io.chromesh.cli;

import io.chromesh.Topology;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Partitioner;
import io.chromesh.partition.Quality;

/** A partition, with where it came from and how long that took. */
record PartitionRun(String partitioner, Partition partition, double seconds) {
  static PartitionRun of(Partitioner partitioner, Topology topology, int parts) {
    Timed<Partition> timed = Timed.of(() -> partitioner.partition(topology, parts));
    return new PartitionRun(partitioner.name(), timed.value(), timed.seconds());
  }

  Facts facts(Quality quality) {
    return new Facts()
        .add("partitioner", partitioner)
        .add("parts", partition.parts())
        .addAmount("edgeCut", quality.edgeCut())
        .addAmount("volume", quality.volume())
        .addRatio("imbalance", quality.imbalance())
        .addSizes("partSizes", partition.partSizes())
        .add("emptyParts", partition.emptyParts());
  }
}

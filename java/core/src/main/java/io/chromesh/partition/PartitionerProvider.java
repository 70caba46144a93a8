package io.chromesh.partition;

import java.util.List;

/** The service through which a module offers partitioners to {@link Partitioner#named}. */
public interface PartitionerProvider {
  /** The partitioners on offer, with their default options. This must load no native library. */
  List<Partitioner> partitioners();
}

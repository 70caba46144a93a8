package io.chromesh.io;

import io.chromesh.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader found: a topology, with its pattern if it is a matrix and its names if any. */
record Content(Topology topology, @Nullable MatrixPattern matrix, @Nullable List<String> names) {
  Content(Topology topology) {
    this(topology, null, null);
  }
}

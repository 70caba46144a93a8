package io.chromesh.cli;

import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.io.CsvFile;
import io.chromesh.io.Input;
import io.chromesh.io.IntegerFile;
import java.io.IOException;
import java.nio.file.Path;

/** A file that has been read, its objects as the options chose them, and the problem they pose. */
record Source(Path file, Input input, Topology topology, Problem problem, double seconds) {
  boolean objectsAreNodes() {
    return input.topology() instanceof Mesh && !(topology instanceof Mesh);
  }

  /** What the file calls an object. */
  String label(int object) {
    return input.names().isPresent()
        ? "'" + input.names().get().get(object).replaceAll("\\p{Cc}", "?") + "'"
        : Long.toString(topology.id(object));
  }

  CsvFile table() {
    return input.names().isPresent()
        ? CsvFile.of(topology, input.names().get())
        : CsvFile.of(topology);
  }

  /** Reads a part or color for each object. */
  int[] readValues(Path values) throws IOException {
    return Converters.hasExtension(values, "csv")
        ? table().read(values)
        : IntegerFile.read(values, topology.size());
  }
}

package io.chromesh.bench;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import java.util.Arrays;

/** Files of native ints, through which graphs and colors pass between processes. */
final class IntFiles {
  private IntFiles() {}

  static int[] read(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      int[] values = new int[(int) (channel.size() / Integer.BYTES)];
      map(channel, MapMode.READ_ONLY, values.length).get(values);
      return values;
    }
  }

  static void write(Path file, IntBuffer... pieces) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE, TRUNCATE_EXISTING)) {
      int count = Arrays.stream(pieces).mapToInt(IntBuffer::remaining).sum();
      IntBuffer target = map(channel, MapMode.READ_WRITE, count);
      Arrays.stream(pieces).forEach(target::put);
      channel.force(false); // Or the kernel would write it back during a measurement.
    }
  }

  static void writeGraph(Path file, Graph graph) throws IOException {
    IndexLists neighbors = graph.neighbors();
    write(file, IntBuffer.wrap(new int[] {graph.size()}), neighbors.offsets(), neighbors.values());
  }

  static Graph readGraph(Path file) throws IOException {
    int[] all = read(file);
    int split = all[0] + 2;
    return Graph.of(
        IndexLists.wrap(
            Arrays.copyOfRange(all, 1, split), Arrays.copyOfRange(all, split, all.length)));
  }

  private static IntBuffer map(FileChannel channel, MapMode mode, long count) throws IOException {
    return channel.map(mode, 0, count * Integer.BYTES).order(ByteOrder.nativeOrder()).asIntBuffer();
  }
}

package io.chromesh.zoltan.engine;

import io.chromesh.Vectors;
import io.chromesh.javacpp.zoltan.QueryArrays;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;

/** {@link Queries} in native memory, where the shim's query functions read them. */
final class NativeQueries implements AutoCloseable {
  private static final int CHUNK = 1 << 14;

  private final List<Pointer> blocks = new ArrayList<>();

  /** Copies the queries. The result is valid until {@link #close}. */
  QueryArrays copy(Queries queries, int edgeWeightDimension) {
    QueryArrays arrays = new QueryArrays(allocate(1, Pointer.sizeof(QueryArrays.class)));
    arrays.rank(queries.group.rank()).ranks(queries.group.size());
    arrays.rank_starts(ints(IntBuffer.wrap(queries.rankStarts)));
    if (queries.weights != null) {
      arrays.weight_dimension(queries.weightDimension());
      arrays.weights(floats(queries.weights, queries.weightDimension()));
    }
    if (queries.parts != null) {
      arrays.parts(ints(IntBuffer.wrap(queries.parts)));
    }
    if (queries.sizes != null) {
      arrays.sizes(ints(IntBuffer.wrap(queries.sizes)));
    }
    if (queries.fixed != null) {
      arrays.fixed(ints(IntBuffer.wrap(queries.fixed)));
    }
    if (queries.coordinates != null) {
      double[] values = queries.coordinates.toArray();
      arrays.geometry_dimension(queries.coordinates.dimension());
      arrays.coordinates(new DoublePointer(allocate(values.length, Double.BYTES)).put(values));
    }
    if (queries.neighbors != null) {
      arrays.neighbor_starts(ints(queries.neighbors.offsets()));
      arrays.neighbors(ints(queries.neighbors.values()));
    }
    if (queries.edgeWeights != null) {
      arrays.edge_weight_dimension(edgeWeightDimension);
      arrays.edge_weights(floats(queries.edgeWeights, edgeWeightDimension));
    }
    if (queries.pins != null) {
      arrays.nets(queries.pins.size()).net_ids(ints(IntBuffer.wrap(queries.netIds)));
      arrays.pin_starts(ints(queries.pins.offsets())).pins(ints(queries.pins.values()));
    }
    if (queries.netWeights != null) {
      arrays.net_weights(floats(queries.netWeights, 1));
    }
    return arrays;
  }

  @Override
  public void close() {
    blocks.forEach(Pointer::free);
    blocks.clear();
  }

  /** Goes chunk by chunk, since a buffer over native memory ends at 2 GB. */
  private IntPointer ints(IntBuffer values) {
    IntPointer copy = new IntPointer(allocate(values.remaining(), Integer.BYTES));
    int[] chunk = new int[Math.min(CHUNK, values.remaining())];
    while (values.hasRemaining()) {
      int count = Math.min(CHUNK, values.remaining());
      copy.position(values.position());
      values.get(chunk, 0, count);
      copy.put(chunk, 0, count);
    }
    return copy.position(0);
  }

  private FloatPointer floats(Vectors vectors, int components) {
    float[] values = new float[vectors.size() * components];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) vectors.get(i / components, i % components);
    }
    return new FloatPointer(allocate(values.length, Float.BYTES)).put(values);
  }

  /** JavaCPP's own allocator would count against a limit that follows the size of the heap. */
  private Pointer allocate(int count, int bytesEach) {
    Pointer block = Pointer.calloc(Math.max(1, count), bytesEach);
    if (block == null) {
      throw new OutOfMemoryError("no native memory for " + (long) count * bytesEach + " bytes");
    }
    blocks.add(block);
    return block;
  }
}

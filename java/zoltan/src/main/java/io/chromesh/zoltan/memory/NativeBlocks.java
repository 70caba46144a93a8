package io.chromesh.zoltan.memory;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;

/** Blocks of native memory that are freed together. They belong to one thread at a time. */
public final class NativeBlocks implements AutoCloseable {
  private static final int CHUNK = 1 << 14;

  private final List<Pointer> blocks = new ArrayList<>();

  /** Copies chunk by chunk, since a buffer over native memory ends at 2 GB. */
  public IntPointer ints(IntBuffer values) {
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

  /** JavaCPP's own allocator would count against a limit that follows the size of the heap. */
  public Pointer allocate(int count, int bytesEach) {
    Pointer block = Pointer.calloc(Math.max(1, count), bytesEach);
    if (block == null) {
      throw new OutOfMemoryError("no native memory for " + (long) count * bytesEach + " bytes");
    }
    blocks.add(block);
    return block;
  }

  @Override
  public void close() {
    blocks.forEach(Pointer::free);
    blocks.clear();
  }
}

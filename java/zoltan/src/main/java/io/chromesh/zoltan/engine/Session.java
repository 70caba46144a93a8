package io.chromesh.zoltan.engine;

import static io.chromesh.javacpp.zoltan.global.zoltan.*;

import io.chromesh.internal.Checks;
import io.chromesh.javacpp.zoltan.Zoltan_Struct;
import io.chromesh.mpi.Communicator;
import io.chromesh.mpi.internal.NativeCommunicator;
import io.chromesh.mpi.internal.NativeLibrary;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;

/**
 * A {@code Zoltan_Struct} that is served from gathered data. It belongs to one thread at a time,
 * and every method is collective over its communicator. Callers pass only checked parameters.
 */
public final class Session implements AutoCloseable {
  /** The seed with which a fresh process starts. */
  public static final int DEFAULT_SEED = 123456789;

  private static final NativeLibrary LIBRARY =
      new NativeLibrary(
          "Zoltan (libtrilinos_zoltan)",
          "libtrilinos-zoltan-dev",
          "io.chromesh.javacpp.zoltan.global.zoltan");

  /** Zoltan keeps its parameter tables and its random generator in static variables. */
  private static final ReentrantLock LOCK = new ReentrantLock();

  private static final int DEFAULT_SUPERSTEP = 100;

  private final NativeQueries memory = new NativeQueries();
  private final Queries queries;
  private final Map<String, String> parameters;
  private final Zoltan_Struct struct;
  private String printed = "";
  private boolean closed;

  /**
   * Where this rank's objects go.
   *
   * @param parts the new part of each
   * @param ranks the rank that holds that part
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Assignment(int[] parts, int[] ranks) {}

  private Session(Communicator communicator, Queries queries, Map<String, String> parameters) {
    this.queries = queries;
    this.parameters = parameters;
    long handle = NativeCommunicator.of(communicator).handle();
    lock();
    try {
      struct = Zoltan_Create(handle);
    } finally {
      LOCK.unlock();
    }
    if (struct == null) {
      throw new OutOfMemoryError("Zoltan_Create found no native memory");
    }
  }

  /** Opens a session for this process alone. Parameters apply in the order of the map. */
  public static Session alone(Queries queries, Map<String, String> parameters) {
    LIBRARY.load();
    return open(Communicator.self(), queries, parameters);
  }

  /** Opens a session over the ranks that {@code queries} describes. */
  public static Session open(
      Communicator communicator, Queries queries, Map<String, String> parameters) {
    LIBRARY.load();
    Session session = new Session(communicator, queries, parameters);
    try {
      chromesh_zoltan_serve(session.struct, session.memory.copy(queries));
      session.configure();
      return session;
    } catch (RuntimeException | Error failure) {
      session.close();
      throw failure;
    }
  }

  /** Runs {@code Zoltan_LB_Partition}. Some rank must have an object. */
  public Assignment partition() {
    int[] parts = new int[queries.objects()];
    int[] ranks = new int[queries.objects()];
    Arrays.fill(parts, -1);
    call("Zoltan_LB_Partition", zoltan -> chromesh_zoltan_partition(zoltan, parts, ranks));
    if (Arrays.stream(parts).anyMatch(part -> part < 0)) {
      throw new IllegalStateException("Zoltan_LB_Partition left an object without a part");
    }
    return new Assignment(parts, ranks);
  }

  /** Runs {@code Zoltan_Color}, and returns the colors of this rank's first objects, from 1. */
  public int[] color(int objects) {
    // Zoltan sizes buffers by the superstep, and colors nothing if that overflows. One that is
    // longer than every rank's list changes no color.
    String superstep = parameters.getOrDefault("SUPERSTEP_SIZE", "" + DEFAULT_SUPERSTEP);
    int longest = Math.max(1, queries.mostObjectsOnARank());
    set("SUPERSTEP_SIZE", "" + Math.min(Integer.parseInt(superstep), longest));
    if (!parameters.containsKey("GRAPH_BUILD_TYPE")) {
      set("GRAPH_BUILD_TYPE", "FAST_NO_DUP");
    }
    int first = queries.rankStarts[queries.rank];
    int[] ids = IntStream.range(first, first + objects).toArray();
    int[] colors = new int[objects];
    if (queries.allObjects() > 0) {
      call("Zoltan_Color", zoltan -> Zoltan_Color(zoltan, 1, objects, ids, colors));
    }
    // Zoltan discards the error code of its coloring kernel.
    if (Arrays.stream(colors).anyMatch(color -> color < 1)) {
      throw new IllegalStateException("Zoltan_Color left an object without a color");
    }
    return colors;
  }

  /** What Zoltan printed during the latest call. */
  String printed() {
    return printed;
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    LOCK.lock();
    try (memory;
        PointerPointer<Pointer> reference = new PointerPointer<>(new Pointer[] {struct})) {
      Zoltan_Destroy(reference);
    } finally {
      LOCK.unlock();
    }
  }

  private void configure() {
    set("DEBUG_LEVEL", "0");
    parameters.forEach(this::set);
    set("OBJ_WEIGHT_DIM", "" + queries.weightDimension());
    set("EDGE_WEIGHT_DIM", queries.edgeWeights == null && queries.netWeights == null ? "0" : "1");
  }

  private void set(String name, String value) {
    run("Zoltan_Set_Param(" + name + ")", zoltan -> Zoltan_Set_Param(zoltan, name, value));
  }

  /** Seeds under the same lock as the call, since every other call moves the generator. */
  private void call(String function, ToIntFunction<Zoltan_Struct> call) {
    String seed = parameters.getOrDefault("SEED", "" + DEFAULT_SEED);
    run(
        function,
        zoltan -> {
          Zoltan_Set_Param(zoltan, "SEED", seed);
          return call.applyAsInt(zoltan);
        });
    Checks.notInterrupted();
  }

  private void run(String function, ToIntFunction<Zoltan_Struct> call) {
    if (closed) {
      throw new IllegalStateException("the Zoltan session is closed");
    }
    int status;
    lock();
    try {
      chromesh_zoltan_capture();
      try {
        status = call.applyAsInt(struct);
      } finally {
        printed = chromesh_zoltan_release().getString();
      }
    } finally {
      LOCK.unlock();
    }
    if (status == ZOLTAN_MEMERR) {
      throw new OutOfMemoryError(function + " found no native memory: " + firstError());
    }
    if (status != ZOLTAN_OK && status != ZOLTAN_WARN) {
      throw new IllegalStateException(function + " failed: " + firstError());
    }
  }

  private String firstError() {
    return printed.lines().filter(line -> line.contains("ERROR")).findFirst().orElse(printed);
  }

  private static void lock() {
    try {
      LOCK.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}

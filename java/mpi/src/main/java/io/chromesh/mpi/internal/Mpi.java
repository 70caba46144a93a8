package io.chromesh.mpi.internal;

import static io.chromesh.javacpp.mpi.global.mpi.*;

import io.chromesh.UnavailableException;
import io.chromesh.javacpp.mpi.global.mpi;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** MPI's lifecycle, and its error codes as exceptions. */
public final class Mpi {
  private static final NativeLibrary LIBRARY =
      new NativeLibrary("Open MPI (libmpi)", "openmpi-bin", "io.chromesh.javacpp.mpi.global.mpi");

  private Mpi() {}

  /** Whether a launcher has given this process a rank. */
  public static boolean isLaunched() {
    return Stream.of("OMPI_COMM_WORLD_SIZE", "PMIX_RANK", "PMI_RANK")
        .anyMatch(variable -> System.getenv(variable) != null);
  }

  /** Starts MPI, unless that has been done here or by a host. */
  public static synchronized void start() {
    requireNotFinalized();
    int status = chromesh_mpi_start(isLaunched() ? 1 : 0);
    if (status != MPI_SUCCESS) {
      throw new UnavailableException("MPI could not start: error code " + status);
    }
  }

  /** Throws unless MPI has been started and is still running. */
  static synchronized void requireRunning() {
    requireNotFinalized();
    if (!flag(mpi::MPI_Initialized)) {
      throw new IllegalStateException("MPI has not been started, so no communicator exists yet");
    }
  }

  /** Nearly any call after {@code MPI_Finalize} would end the process. */
  static void requireNotFinalized() {
    LIBRARY.load();
    if (isFinalized()) {
      throw new IllegalStateException("MPI has been finalized, and cannot be started again");
    }
  }

  static boolean isFinalized() {
    return flag(mpi::MPI_Finalized);
  }

  /** Throws {@link IllegalStateException} unless {@code status}, from an MPI call, is success. */
  public static void check(int status, String function) {
    if (status != MPI_SUCCESS) {
      byte[] text = new byte[MPI_MAX_ERROR_STRING];
      int[] length = new int[1];
      MPI_Error_string(status, text, length);
      throw new IllegalStateException(
          function + " failed: " + new String(text, 0, length[0], StandardCharsets.UTF_8));
    }
  }

  private static boolean flag(Consumer<int[]> query) {
    int[] flag = new int[1];
    query.accept(flag);
    return flag[0] != 0;
  }
}

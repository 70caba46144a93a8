import org.jspecify.annotations.NullMarked;

/** Runs Chromesh across the ranks of an MPI job. */
@NullMarked
@SuppressWarnings("module") // io.chromesh.zoltan is built after this module.
module io.chromesh.mpi {
  requires static org.jspecify;
  requires transitive io.chromesh.core;
  requires io.chromesh.javacpp.mpi;

  exports io.chromesh.mpi;
  exports io.chromesh.mpi.internal to
      io.chromesh.zoltan;
}

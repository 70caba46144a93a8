// Raw JavaCPP bindings for MPI. Nothing here checks its arguments.
open module io.chromesh.javacpp.mpi {
  requires transitive org.bytedeco.javacpp;

  exports io.chromesh.javacpp.mpi;
  exports io.chromesh.javacpp.mpi.global;
  exports io.chromesh.javacpp.mpi.presets;
}

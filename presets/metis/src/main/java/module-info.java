// Raw JavaCPP bindings for METIS. Nothing here checks its arguments.
open module io.chromesh.javacpp.metis {
  requires transitive org.bytedeco.javacpp;

  exports io.chromesh.javacpp.metis.global;
  exports io.chromesh.javacpp.metis.presets;
}

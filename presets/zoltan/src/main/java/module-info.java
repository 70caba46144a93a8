// Raw JavaCPP bindings for Zoltan. Nothing here checks its arguments.
open module io.chromesh.javacpp.zoltan {
  requires transitive org.bytedeco.javacpp;

  exports io.chromesh.javacpp.zoltan;
  exports io.chromesh.javacpp.zoltan.global;
  exports io.chromesh.javacpp.zoltan.presets;
}

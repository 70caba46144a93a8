import org.jspecify.annotations.NullMarked;

/** Example programs. As a module, they can reach nothing but the public API. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML has no module descriptors.
module io.chromesh.examples {
  requires static org.jspecify;
  requires ejml.core;
  requires ejml.dsparse;
  requires io.chromesh.io;
  requires io.chromesh.zoltan;
}

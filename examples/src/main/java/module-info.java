import org.jspecify.annotations.NullMarked;

/** Example programs. As a module, they can reach nothing but the public API. */
@NullMarked
module io.chromesh.examples {
  requires static org.jspecify;
  requires io.chromesh.zoltan;
}

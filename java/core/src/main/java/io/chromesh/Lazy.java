package io.chromesh;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An immutable value made on first use. Threads that race may each make it; none ever blocks. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  T get() {
    T known = value;
    if (known == null) {
      known = maker.get();
      value = known;
    }
    return known;
  }
}

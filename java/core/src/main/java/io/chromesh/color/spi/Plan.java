package io.chromesh.color.spi;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is inside a colorer, for a module that runs it in another way. Nobody may edit it. */
public record Plan(Algorithm algorithm, Settings settings) {
  private static volatile @Nullable Function<Object, Plan> opener;

  /** Opens an {@code io.chromesh.color.Colorer}, which has no getter for these. */
  public static Plan of(Object colorer) {
    return Objects.requireNonNull(opener).apply(colorer);
  }

  /** Lets the colorer supply {@link #of}, so that this package need not depend on it. */
  public static void openWith(Function<Object, Plan> contents) {
    opener = contents;
  }
}

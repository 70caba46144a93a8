package io.chromesh.metis;

import static io.chromesh.javacpp.metis.global.metis.*;

import io.chromesh.Graph;
import io.chromesh.internal.Checks;

/**
 * Orders the rows of a symmetric matrix so that its Cholesky factor has few entries, by {@code
 * METIS_NodeND}. With default options the result is that of {@code ndmetis -iptype=edge}.
 *
 * <p>The cost is about the number of edges times its logarithm. Instances are immutable; results,
 * threads and interruption are as for {@link Metis}.
 */
public final class NestedDissection {
  private final Options options;

  private NestedDissection(Options options) {
    this.options = options;
  }

  /** The ordering with METIS's default options. */
  public static NestedDissection create() {
    return new NestedDissection(Options.DEFAULTS);
  }

  /** The same ordering with another seed. */
  public NestedDissection withSeed(long seed) {
    return new NestedDissection(options.withSeed(seed));
  }

  /** Computes this many separators on each level, and keeps the smallest ({@code nseps}). */
  public NestedDissection withTrials(int trials) {
    return with(METIS_OPTION_NSEPS, Checks.atLeast(1, trials, "the number of trials"));
  }

  /** Refines up to this many times on each level, instead of 10 ({@code niter}). */
  public NestedDissection withIterations(int iterations) {
    return with(METIS_OPTION_NITER, Checks.atLeast(1, iterations, "the number of iterations"));
  }

  /** Does not merge vertices that have the same neighbors ({@code nocompress}). */
  public NestedDissection withoutCompression() {
    return with(METIS_OPTION_COMPRESS, 0);
  }

  /**
   * Returns the vertex to eliminate at each step. Weights play no part.
   *
   * @throws io.chromesh.UnavailableException if METIS is missing
   */
  public int[] order(Graph graph) {
    if (graph.size() == 0) {
      return new int[0];
    }
    // Given uneven weights, METIS can find a separator that separates nothing, and recurse forever.
    return NativeMetis.order(graph.neighbors(), options);
  }

  private NestedDissection with(int option, int value) {
    return new NestedDissection(options.with(option, value));
  }
}

package io.chromesh.metis;

import io.chromesh.Graph;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns weights into the integers that METIS takes. Whole numbers with a safe sum stay as they are,
 * so results equal those of METIS's own programs. Any others are scaled and rounded.
 */
final class Weights {
  /** METIS doubles sums of weights in 32 bits. */
  private static final int SAFE_SUM = Integer.MAX_VALUE / 2;

  /** Leaves room for rounding up. */
  private static final int SCALED_SUM = SAFE_SUM / 4;

  private Weights() {}

  /** The number of weights of each object that METIS is to balance. */
  static int constraints(Topology topology) {
    return topology.weights().map(Vectors::dimension).orElse(1);
  }

  /** The weights of the objects, or null if they have none. */
  static int @Nullable [] ofObjects(Topology topology) {
    Vectors weights = topology.weights().orElse(null);
    if (weights == null) {
      return null;
    }
    int[] integers = new int[weights.size() * weights.dimension()];
    for (int component = 0; component < weights.dimension(); component++) {
      if (largest(weights, component) == 0) {
        throw new IllegalArgumentException(
            "weight " + component + " is zero for every object, so there is nothing to balance");
      }
      convert(weights, component, 0, integers);
    }
    return integers;
  }

  /** The weights of the edges, each at least 1 as METIS demands, or null if they have none. */
  static int @Nullable [] ofEdges(Graph graph) {
    Vectors weights = graph.edgeWeights().orElse(null);
    if (weights == null) {
      return null;
    }
    if (weights.dimension() != 1) {
      throw new IllegalArgumentException(
          "METIS takes one weight for each edge, not " + weights.dimension());
    }
    int[] integers = new int[weights.size()];
    convert(weights, 0, 1, integers);
    return integers;
  }

  /** Each part's share of each constraint, or null for equal parts. */
  static float @Nullable [] ofParts(double @Nullable [] weights, int constraints) {
    if (weights == null) {
      return null;
    }
    Vectors vectors = Vectors.wrap(1, weights);
    double largest = largest(vectors, 0);
    double sum = relativeSum(vectors, 0, largest);
    float[] shares = new float[Math.multiplyExact(weights.length, constraints)];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (float) Math.max(Float.MIN_NORMAL, weights[i / constraints] / largest / sum);
    }
    return shares;
  }

  private static void convert(Vectors weights, int component, int least, int[] integers) {
    boolean exact = fitAsTheyAre(weights, component, least);
    double unit = exact ? 1 : largest(weights, component);
    double scale = exact ? 1 : SCALED_SUM / relativeSum(weights, component, unit);
    for (int i = 0; i < weights.size(); i++) {
      long rounded = unit == 0 ? 0 : Math.round(weights.get(i, component) / unit * scale);
      integers[i * weights.dimension() + component] = (int) Math.max(least, rounded);
    }
  }

  private static boolean fitAsTheyAre(Vectors weights, int component, int least) {
    double sum = 0;
    for (int i = 0; i < weights.size(); i++) {
      double weight = weights.get(i, component);
      if (weight < least || weight != Math.rint(weight)) {
        return false;
      }
      sum += weight;
    }
    return sum <= SAFE_SUM;
  }

  private static double largest(Vectors weights, int component) {
    double largest = 0;
    for (int i = 0; i < weights.size(); i++) {
      largest = Math.max(largest, weights.get(i, component));
    }
    return largest;
  }

  /** The sum in units of the largest weight, which cannot overflow. */
  private static double relativeSum(Vectors weights, int component, double largest) {
    double sum = 0;
    for (int i = 0; i < weights.size(); i++) {
      sum += weights.get(i, component) / largest;
    }
    return sum;
  }
}

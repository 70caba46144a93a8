package io.chromesh;

import io.chromesh.internal.Checks;
import java.util.Objects;
import java.util.function.IntFunction;

/** An immutable vector of numbers for each object: its weights, or its coordinates. */
public final class Vectors {
  private final int dimension;
  private final double[] values;

  private Vectors(int dimension, double[] values) {
    if (values.length % Checks.atLeast(1, dimension, "the dimension") != 0) {
      throw new IllegalArgumentException(
          values.length + " values do not make whole vectors of " + dimension);
    }
    this.dimension = dimension;
    this.values = values;
  }

  /** Copies {@code dimension} consecutive values for each object. */
  public static Vectors copyOf(int dimension, double[] values) {
    return new Vectors(dimension, values.clone());
  }

  /** Takes over the array, with no copy. The caller must never change it. */
  public static Vectors wrap(int dimension, double[] values) {
    return new Vectors(dimension, values);
  }

  /** The number of vectors. */
  public int size() {
    return values.length / dimension;
  }

  /** The number of values in each vector. */
  public int dimension() {
    return dimension;
  }

  /** One value of one vector. */
  public double get(int index, int component) {
    return values[index * dimension + Objects.checkIndex(component, dimension)];
  }

  /** A copy of all values, vector after vector. */
  public double[] toArray() {
    return values.clone();
  }

  /** The vectors at the first {@code count} of the given indices. */
  Vectors select(int[] indices, int count) {
    double[] selected = new double[Checks.arrayLength((long) count * dimension, "values")];
    for (int i = 0; i < count; i++) {
      System.arraycopy(values, indices[i] * dimension, selected, i * dimension, dimension);
    }
    return new Vectors(dimension, selected);
  }

  void checkWeights(int size, String what, IntFunction<String> owner) {
    check(size, what, 0, owner, "; weights must be finite and not negative");
  }

  void checkCoordinates(int size, IntFunction<String> owner) {
    Checks.between(1, 3, dimension, "the dimension of coordinates");
    check(size, "coordinate", -Double.MAX_VALUE, owner, "; coordinates must be finite");
  }

  private void check(int size, String what, double least, IntFunction<String> owner, String rule) {
    Checks.count((long) size * dimension, values.length, what + "s");
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i]) || values[i] < least) {
        throw new IllegalArgumentException(
            owner.apply(i / dimension) + " has " + what + " " + values[i] + rule);
      }
    }
  }
}

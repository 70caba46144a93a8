package io.chromesh;

import io.chromesh.internal.Spelling;

/** What a colorer evens out among its color classes. */
public enum Balance {
  /** Nothing: the classes stay as the algorithm made them. */
  NONE,

  /** The number of objects. */
  COUNT,

  /** The sum of the objects' first {@linkplain Topology#weights weights}. */
  WEIGHT;

  /** The name on the command line, such as {@code count}. */
  @Override
  public String toString() {
    return Spelling.label(this);
  }
}

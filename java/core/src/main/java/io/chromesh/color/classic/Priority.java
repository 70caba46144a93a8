package io.chromesh.color.classic;

import io.chromesh.IndexLists;

/** Which of two neighbors keeps a color that both took. */
enum Priority {
  /** The one with the higher number. */
  NUMBER,
  /** The one with more neighbors, and then the one with the higher number. */
  DEGREE;

  boolean wins(IndexLists neighbors, int u, int v) {
    int lead = this == DEGREE ? neighbors.length(u) - neighbors.length(v) : 0;
    return lead != 0 ? lead > 0 : u > v;
  }
}

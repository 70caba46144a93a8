package io.chromesh.color.framework;

/** How a vertex chooses among the colors that its neighbors leave free. See {@link Palette}. */
enum Choice {
  FIRST_FIT("First fit"),
  STAGGERED("Staggered first fit"),
  MODIFIED_STAGGERED("Modified staggered first fit"),
  LEAST_USED("Least used color"),
  RANDOM("Random color among those in use"),
  RANDOM_UP_TO_DEGREE("Random color up to the largest degree"),
  RANDOM_UP_TO_ESTIMATE("Random color up to an estimate");

  final String description;

  Choice(String description) {
    this.description = description;
  }

  boolean usesEstimate() {
    return this == STAGGERED || this == MODIFIED_STAGGERED || this == RANDOM_UP_TO_ESTIMATE;
  }
}

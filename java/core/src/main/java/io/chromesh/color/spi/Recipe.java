package io.chromesh.color.spi;

import java.util.Set;
import java.util.function.Function;

/** An algorithm that solves every problem and needs no class of its own. */
public record Recipe(String name, String summary, Set<Trait> traits, Function<Job, Outcome> method)
    implements Algorithm {
  @Override
  public Outcome color(Job job) {
    return method.apply(job);
  }
}

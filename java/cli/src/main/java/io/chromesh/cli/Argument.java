package io.chromesh.cli;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine.Model.ArgSpec;

/** The value of a parameter or option. Every complaint about it begins with its name. */
final class Argument<T> {
  private final String name;
  private final ArgSpec spec;
  private final Function<String, T> converter;

  Argument(String name, ArgSpec spec, Function<String, T> converter) {
    this.name = name;
    this.spec = spec;
    this.converter = converter;
  }

  String name() {
    return name;
  }

  boolean isGiven() {
    return !spec.originalStringValues().isEmpty();
  }

  Optional<T> value() {
    if (!isGiven()) {
      return Optional.empty();
    }
    try {
      Object word = spec.getValue();
      return Optional.of(converter.apply(word.toString()));
    } catch (IllegalArgumentException refusal) {
      throw blame(refusal);
    }
  }

  /** Throws now if the value is bad. */
  void check() {
    value();
  }

  T orElse(T fallback) {
    return value().orElse(fallback);
  }

  T required() {
    return value().orElseThrow(() -> new IllegalArgumentException(name + " is required"));
  }

  /**
   * Returns {@code target} with this value set by {@code setter}, or unchanged if there is none.
   */
  <R> R applyTo(R target, BiFunction<R, T, R> setter) {
    Optional<T> value = value();
    try {
      return value.isPresent() ? setter.apply(target, value.get()) : target;
    } catch (IllegalArgumentException refusal) {
      throw blame(refusal);
    }
  }

  private IllegalArgumentException blame(IllegalArgumentException refusal) {
    return new IllegalArgumentException(name + ": " + refusal.getMessage(), refusal);
  }
}

package io.chromesh.color;

import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every algorithm in the catalog to the contract. */
@ParameterizedClass
@MethodSource("io.chromesh.color.Colorer#all")
class EveryColorerTest extends ColorerContract {
  EveryColorerTest(Colorer colorer) {
    super(colorer);
  }
}

package io.chromesh.cli;

import io.chromesh.color.Colorer;
import io.chromesh.color.ColorerContract;

/** Zoltan's own colorer keeps the contract of the others. */
class ZoltanContractTest extends ColorerContract {
  ZoltanContractTest() {
    super(Colorer.named("zoltan"));
  }
}

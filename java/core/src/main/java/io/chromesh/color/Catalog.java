package io.chromesh.color;

import io.chromesh.color.classic.Classics;
import io.chromesh.color.framework.Variant;
import io.chromesh.color.framework.Variants;
import io.chromesh.color.greedy.FirstFit;
import io.chromesh.color.spi.Algorithm;
import io.chromesh.color.spi.AlgorithmProvider;
import io.chromesh.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds algorithms by name: core's own, then those of the other modules that are present. */
final class Catalog {
  private Catalog() {}

  static List<Algorithm> all() {
    List<Algorithm> all = new ArrayList<>();
    all.add(FirstFit.AUTO);
    all.add(FirstFit.GREEDY);
    all.addAll(Variants.all());
    all.addAll(Classics.all());
    for (AlgorithmProvider provider : ServiceLoader.load(AlgorithmProvider.class)) {
      all.addAll(provider.algorithms());
    }
    return all;
  }

  static Algorithm named(String name) {
    if (name.equals(FirstFit.AUTO.name())) {
      return FirstFit.AUTO; // The default must not wait for the others to load.
    }
    if (name.equals(FirstFit.GREEDY.name())) {
      return FirstFit.GREEDY;
    }
    Optional<Variant> variant = Variants.named(name);
    if (variant.isPresent()) {
      return variant.get();
    }
    List<Algorithm> all = all();
    for (Algorithm algorithm : all) {
      if (algorithm.name().equalsIgnoreCase(name)) {
        return algorithm;
      }
    }
    throw Spelling.unknown("algorithm", name, all.stream().map(Algorithm::name).toList());
  }
}

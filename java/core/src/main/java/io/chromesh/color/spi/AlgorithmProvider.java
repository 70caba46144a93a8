package io.chromesh.color.spi;

import java.util.List;

/** The service through which a module offers coloring algorithms. */
public interface AlgorithmProvider {
  List<Algorithm> algorithms();
}

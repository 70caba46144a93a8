package io.chromesh.io;

import io.chromesh.internal.Spelling;
import java.util.ArrayList;
import java.util.List;

/** The file formats that {@link Input} reads. */
public enum Format {
  /** A METIS graph, or a Chaco graph with one line for each vertex. */
  METIS,
  /** A Chaco graph, whose numbered vertices may each take several lines. */
  CHACO;

  /**
   * The format with this name, such as {@code matrix-market}, in any letter case.
   *
   * @throws IllegalArgumentException suggesting the nearest name
   */
  public static Format named(String name) {
    List<String> known = new ArrayList<>();
    for (Format format : values()) {
      if (format.toString().equalsIgnoreCase(name)) {
        return format;
      }
      known.add(format.toString());
    }
    throw Spelling.unknown("format", name, known);
  }

  /** The name on the command line, such as {@code matrix-market}. */
  @Override
  public String toString() {
    return Spelling.label(this);
  }
}

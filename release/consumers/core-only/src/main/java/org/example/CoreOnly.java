package org.example;

import io.chromesh.Mesh;
import io.chromesh.color.Colorer;

/** Prints the number of colors of three triangles around a node. */
public final class CoreOnly {
  private CoreOnly() {}

  public static void main(String[] arguments) {
    Mesh mesh = Mesh.of(new int[][] {{0, 1, 2}, {0, 2, 3}, {0, 3, 4}});
    System.out.println(Colorer.auto().color(mesh).colorCount());
  }
}

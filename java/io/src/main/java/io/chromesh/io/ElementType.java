package io.chromesh.io;

import io.chromesh.Shape;

/**
 * A format's kind of element.
 *
 * @param order for each of VTK's node positions, the format's; empty if they are the same
 */
record ElementType(Shape shape, int nodes, int... order) {
  /** VTK turns the base of a linear wedge the other way than most programs do. */
  static final ElementType WEDGE = new ElementType(Shape.WEDGE, 6, 0, 2, 1, 3, 5, 4);

  int positionOf(int vtkPosition) {
    return vtkPosition < order.length ? order[vtkPosition] : vtkPosition;
  }
}

package io.chromesh.io;

import io.chromesh.Shape;

/**
 * A format's kind of element.
 *
 * @param order for each of VTK's node positions, the format's; empty if they are the same
 */
record ElementType(Shape shape, int nodes, int... order) {
  int positionOf(int vtkPosition) {
    return vtkPosition < order.length ? order[vtkPosition] : vtkPosition;
  }
}

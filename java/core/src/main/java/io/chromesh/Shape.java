package io.chromesh;

/**
 * The shape of an element. Its order follows from its number of nodes. Nodes are in VTK's order:
 * the corners first, then those on edges, on faces and inside.
 */
public enum Shape {
  /** A point. */
  POINT(0, 1),
  /** A line. */
  LINE(1, 2),
  /** A triangle. */
  TRIANGLE(2, 3),
  /** A quadrilateral. */
  QUADRILATERAL(2, 4),
  /** A polygon, all of whose nodes are corners. */
  POLYGON(2, 3),
  /** A tetrahedron. */
  TETRAHEDRON(3, 4),
  /** A pyramid. */
  PYRAMID(3, 5),
  /** A wedge, or triangular prism. */
  WEDGE(3, 6),
  /** A hexahedron. */
  HEXAHEDRON(3, 8),
  /** A polyhedron, given only by its nodes, in any order. */
  POLYHEDRON(3, 4);

  private final int dimension;
  private final int corners;

  Shape(int dimension, int corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  /** 0 for a point, up to 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /** The number of corners; for a polygon or polyhedron, the least number. */
  public int corners() {
    return corners;
  }
}

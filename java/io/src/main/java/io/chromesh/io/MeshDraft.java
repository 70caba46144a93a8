package io.chromesh.io;

import io.chromesh.Mesh;
import io.chromesh.Shape;
import io.chromesh.internal.IdIndex;
import io.chromesh.internal.IntList;
import java.util.ArrayList;
import java.util.List;

/** Collects the nodes of a mesh, and keeps the elements of the highest dimension. */
final class MeshDraft {
  /** The least heap that a node or element needs, for checking what headers claim. */
  static final int HEAP_BYTES = 32;

  private final IdIndex nodeIds = new IdIndex();
  private final DoubleList coordinates = new DoubleList(0);
  private final List<Shape> shapes = new ArrayList<>();
  private final IntList pending = new IntList();
  private IdIndex elementIds = new IdIndex();
  private Lists elements = new Lists(0, 0);
  private int dimension = -1;

  int nodeCount() {
    return nodeIds.size();
  }

  /** Adds a node, whose coordinates must come in the order of the nodes. */
  void addNode(Cursor at, long id) throws FormatException {
    int next = nodeIds.size();
    if (nodeIds.add(id) != next) {
      throw at.error("expected a new node id, found " + id + " again");
    }
  }

  void addCoordinate(Cursor at, double value) throws FormatException {
    if (!Double.isFinite(value)) {
      throw at.error("expected a finite coordinate, found " + value);
    }
    coordinates.add(value);
  }

  /** Adds a node to the element that {@link #endElement} will finish. */
  void addElementNode(Cursor at, long nodeId) throws FormatException {
    int node = nodeIds.indexOf(nodeId);
    if (node < 0) {
      throw at.error("expected a node that the file defines, found " + nodeId);
    }
    pending.add(node);
  }

  void endElement(Cursor at, long id, ElementType type) throws FormatException {
    if (type.shape().dimension() > dimension) {
      dimension = type.shape().dimension();
      elements = new Lists(0, 0);
      elementIds = new IdIndex();
      shapes.clear();
    }
    if (type.shape().dimension() == dimension) {
      if (elementIds.add(id) != shapes.size()) {
        throw at.error("expected a new element id, found " + id + " again");
      }
      for (int k = 0; k < type.nodes(); k++) {
        elements.add(pending.get(type.positionOf(k)));
      }
      elements.endList();
      shapes.add(type.shape());
    }
    pending.clear();
  }

  Content build(int coordinatesPerNode) {
    return new Content(
        Mesh.builder(elements.build())
            .ids(elementIds.toArray())
            .shapes(shapes.toArray(new Shape[0]))
            .nodeIds(nodeIds.toArray())
            .nodeCoordinates(coordinates.toVectors(coordinatesPerNode))
            .build());
  }
}

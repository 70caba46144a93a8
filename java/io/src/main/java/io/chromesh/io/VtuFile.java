package io.chromesh.io;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Shape;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import io.chromesh.internal.Checks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A mesh with named arrays, to be written as a {@code .vtu} file for ParaView.
 *
 * <pre>{@code
 * VtuFile.of(mesh).with("color", coloring.toArray()).write(Path.of("colors.vtu"));
 * }</pre>
 *
 * <p>Objects keep their order, and their ids go into the array {@code id}. An element above second
 * order, a second-order pyramid and a wedge of 15 nodes are drawn by their corners. Writing takes
 * linear time. Immutable and thread-safe.
 */
public final class VtuFile {
  private final Topology topology;
  private final Vectors points;
  private final boolean objectsAreCells;
  private final Map<String, int[]> arrays;

  private VtuFile(
      Topology topology, Vectors points, boolean objectsAreCells, Map<String, int[]> arrays) {
    this.topology = topology;
    this.points = points;
    this.objectsAreCells = objectsAreCells;
    this.arrays = arrays;
  }

  /**
   * Draws the elements of a mesh as cells. Other objects are points, which a graph joins by lines.
   *
   * @throws IllegalArgumentException if there are no coordinates, or a mesh has no shapes
   */
  public static VtuFile of(Topology topology) {
    return new VtuFile(topology, pointsOf(topology), topology instanceof Mesh, Map.of());
  }

  /** Like {@link #of}, but the arrays have a value for each node of the mesh. */
  public static VtuFile ofNodes(Mesh mesh) {
    return new VtuFile(mesh, pointsOf(mesh), false, Map.of());
  }

  /** Adds a copy of an array that has a value for each object, or replaces the one of that name. */
  public VtuFile with(String name, int[] values) {
    Checks.count(objectCount(), values.length, "values");
    if (name.isBlank() || name.equals("id") || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException("an array cannot be named " + Cursor.quote(name));
    }
    Map<String, int[]> more = new LinkedHashMap<>(arrays);
    more.put(name, values.clone());
    return new VtuFile(topology, points, objectsAreCells, more);
  }

  /** Writes it as a {@link WholeFile}. */
  public void write(Path file) throws IOException {
    Cells cells = cells();
    WholeFile.write(
        file,
        stream -> {
          VtuSink out = new VtuSink(stream);
          out.line("<?xml version=\"1.0\"?>");
          out.line(
              "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
                  + " header_type=\"UInt64\">");
          out.line("<UnstructuredGrid>");
          out.line(
              "<Piece NumberOfPoints=\"%s\" NumberOfCells=\"%s\">"
                  .formatted(points.size(), cells.types().length));
          writeGeometry(out, cells);
          writeArrays(out);
          out.line("</Piece>\n</UnstructuredGrid>\n</VTKFile>");
        });
  }

  private void writeGeometry(VtuSink out, Cells cells) throws IOException {
    out.line("<Points>");
    out.positions(points);
    out.line("</Points>\n<Cells>");
    IndexLists lists = cells.points();
    out.integers("connectivity", Integer.BYTES, lists.total(), lists::get);
    out.integers("offsets", Integer.BYTES, lists.size(), lists::end);
    out.integers("types", Byte.BYTES, lists.size(), cell -> cells.types()[cell]);
    out.line("</Cells>");
  }

  private void writeArrays(VtuSink out) throws IOException {
    String section = objectsAreCells ? "CellData" : "PointData";
    out.line("<" + section + ">");
    for (Map.Entry<String, int[]> array : arrays.entrySet()) {
      int[] values = array.getValue();
      out.integers(array.getKey(), Integer.BYTES, values.length, object -> values[object]);
    }
    out.integers(
        "id",
        Long.BYTES,
        objectCount(),
        !objectsAreCells && topology instanceof Mesh mesh ? mesh::nodeId : topology::id);
    out.line("</" + section + ">");
  }

  private int objectCount() {
    return objectsAreCells ? topology.size() : points.size();
  }

  private static Vectors pointsOf(Topology topology) {
    if (topology instanceof Mesh mesh && mesh.size() > 0 && mesh.shape(0).isEmpty()) {
      throw new IllegalArgumentException("a .vtu file needs coordinates and shapes of elements");
    }
    return (topology instanceof Mesh mesh ? mesh.nodeCoordinates() : topology.coordinates())
        .orElseThrow(() -> new IllegalArgumentException("a .vtu file needs coordinates"));
  }

  private record Cells(IndexLists points, byte[] types) {}

  private Cells cells() {
    return topology instanceof Mesh mesh ? elementsOf(mesh) : verticesOf(topology);
  }

  private static Cells elementsOf(Mesh mesh) {
    IndexLists elements = mesh.elements();
    Lists points = new Lists(mesh.size(), elements.total());
    byte[] types = new byte[mesh.size()];
    for (int e = 0; e < mesh.size(); e++) {
      Shape shape = mesh.shape(e).orElseThrow();
      int type = VtkCells.typeFor(shape, elements.length(e));
      int count = VtkCells.pointsDrawn(type, shape, elements.length(e));
      boolean turned = shape == Shape.WEDGE && count < elements.length(e);
      for (int k = 0; k < count; k++) {
        points.add(
            elements.get(elements.start(e) + (turned ? ElementType.WEDGE.positionOf(k) : k)));
      }
      points.endList();
      types[e] = (byte) type;
    }
    return new Cells(points.build(), types);
  }

  /** A cell for each vertex, so that an isolated one shows, and then one for each edge. */
  private static Cells verticesOf(Topology topology) {
    Lists points = new Lists(topology.size(), topology.size());
    for (int v = 0; v < topology.size(); v++) {
      points.add(v);
      points.endList();
    }
    if (topology instanceof Graph graph) {
      IndexLists neighbors = graph.neighbors();
      for (int v = 0; v < graph.size(); v++) {
        for (int k = neighbors.start(v); k < neighbors.end(v); k++) {
          if (v < neighbors.get(k)) {
            points.add(v);
            points.add(neighbors.get(k));
            points.endList();
          }
        }
      }
    }
    byte[] types = new byte[points.size()];
    for (int cell = 0; cell < types.length; cell++) {
      types[cell] = (byte) VtkCells.typeFor(cell < topology.size() ? Shape.POINT : Shape.LINE, 0);
    }
    return new Cells(points.build(), types);
  }
}

package io.chromesh.generate;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import io.chromesh.internal.Checks;
import io.chromesh.internal.Hashing;
import java.util.function.IntConsumer;

/** Families of test graphs. The same arguments give the same graph, with sorted neighbors. */
public final class Graphs {
  private Graphs() {}

  /** Every vertex joined to every other. */
  public static Graph complete(int vertices) {
    Checks.arrayLength((long) Checks.atLeast(0, vertices, "vertices") * vertices, "edges");
    return Graph.of(
        IndexLists.from(
            vertices,
            (v, sink) -> {
              for (int u = 0; u < vertices; u++) {
                sink.accept(u);
              }
            }));
  }

  /**
   * Edges between uniformly random ends. Loops and repeats are dropped, so a few may be missing.
   */
  public static Graph random(int vertices, double averageDegree, long seed) {
    Checks.atLeast(0, vertices, "vertices");
    EdgeList edges = new EdgeList(vertices, edgesFor(vertices, averageDegree));
    edges.fillAtRandom(seed);
    return edges.toGraph();
  }

  /**
   * Cliques of consecutive vertices, joined by random edges that add {@code extraDegree} to the
   * average degree.
   */
  public static Graph cliques(int count, int size, double extraDegree, long seed) {
    Checks.atLeast(0, count, "the number of cliques");
    Checks.atLeast(1, size, "the size of a clique");
    int vertices = Checks.arrayLength((long) count * size, "vertices");
    long inside = (long) vertices * (size - 1) / 2;
    EdgeList edges = new EdgeList(vertices, inside + edgesFor(vertices, extraDegree));
    for (int v = 0; v < vertices; v++) {
      for (int u = v - v % size; u < v; u++) {
        edges.add(u, v);
      }
    }
    edges.fillAtRandom(seed);
    return edges.toGraph();
  }

  /**
   * A random maximal planar graph in which every degree is at least 5.
   *
   * @param vertices at least 14
   */
  public static Graph planar(int vertices, long seed) {
    return Triangulation.grow(vertices, seed);
  }

  /**
   * Mycielski's graph that needs this many colors although it has no triangle. For 2 it is an edge,
   * for 3 a cycle of five vertices, and each further color doubles the vertices and adds one.
   */
  public static Graph mycielski(int colors) {
    Checks.between(2, 19, colors, "the number of colors");
    long edgeCount = 1;
    int vertices = 2;
    for (int step = 2; step < colors; step++) {
      edgeCount = 3 * edgeCount + vertices;
      vertices = 2 * vertices + 1;
    }
    EdgeList edges = new EdgeList(vertices, edgeCount);
    edges.add(0, 1);
    for (int size = 2; size < vertices; size = 2 * size + 1) {
      for (int e = edges.count() - 1; e >= 0; e--) {
        edges.add(edges.from(e), size + edges.to(e));
        edges.add(edges.to(e), size + edges.from(e));
      }
      for (int v = 0; v < size; v++) {
        edges.add(size + v, 2 * size);
      }
    }
    return edges.toGraph();
  }

  /**
   * A graph with skewed degrees and {@code 2^scale} vertices, from Chakrabarti, Zhan and Faloutsos,
   * "R-MAT: a recursive model for graph mining", with the Graph500 odds 0.57, 0.19, 0.19 and 0.05.
   * Loops and repeats are dropped.
   */
  public static Graph rmat(int scale, int edgesPerVertex, long seed) {
    int vertices = 1 << Checks.between(0, 30, scale, "the scale");
    Checks.atLeast(0, edgesPerVertex, "edges per vertex");
    EdgeList edges = new EdgeList(vertices, (long) vertices * edgesPerVertex);
    for (long e = 0; e < edges.capacity(); e++) {
      int row = 0;
      int column = 0;
      for (int level = 0; level < scale; level++) {
        int percent = Hashing.random(seed, e * scale + level, 100);
        row = 2 * row + (percent >= 76 ? 1 : 0);
        column = 2 * column + ((percent >= 57 && percent < 76) || percent >= 95 ? 1 : 0);
      }
      edges.add(row, column);
    }
    return edges.toGraph();
  }

  /** A grid with edges along the axes: the 7-point stencil, or the 5-point one if nz is 1. */
  public static Graph grid(int nx, int ny, int nz) {
    return new Lattice(nx, ny, nz, 1).toGraph();
  }

  /** A grid with diagonals too: the 27-point stencil, or the 9-point one if nz is 1. */
  public static Graph stencil(int nx, int ny, int nz) {
    return new Lattice(nx, ny, nz, 3).toGraph();
  }

  private static int edgesFor(int vertices, double degree) {
    if (!(degree >= 0)) {
      throw new IllegalArgumentException("the average degree must not be " + degree);
    }
    return Checks.arrayLength(Math.round(vertices * degree / 2), "edges");
  }

  /** Points that are joined when they differ by one along at most {@code axes} axes. */
  private record Lattice(int nx, int ny, int nz, int axes) {
    Graph toGraph() {
      int size = Meshes.cells(nx, ny, nz, axes == 1 ? 6 : 26);
      return Graph.of(IndexLists.from(size, this::listNeighbors));
    }

    private void listNeighbors(int v, IntConsumer sink) {
      int x = v % nx;
      int y = v / nx % ny;
      int z = v / nx / ny;
      for (int k = Math.max(z - 1, 0); k <= Math.min(z + 1, nz - 1); k++) {
        for (int j = Math.max(y - 1, 0); j <= Math.min(y + 1, ny - 1); j++) {
          for (int i = Math.max(x - 1, 0); i <= Math.min(x + 1, nx - 1); i++) {
            int steps = Math.abs(i - x) + Math.abs(j - y) + Math.abs(k - z);
            if (steps > 0 && steps <= axes) {
              sink.accept((k * ny + j) * nx + i);
            }
          }
        }
      }
    }
  }
}

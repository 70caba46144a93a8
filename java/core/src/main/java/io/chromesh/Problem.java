package io.chromesh;

import io.chromesh.internal.Spelling;

/** Which pairs of objects must get different colors. */
public enum Problem {
  /** Objects that touch: they share an edge, a net or a node. */
  DISTANCE_1,

  /** Objects that touch, or that both touch a third. */
  DISTANCE_2,

  /**
   * The columns of a matrix that share a row. For a graph, the matrix is its adjacency matrix, so
   * these are the vertices with a common neighbor. For a hypergraph or mesh, it is the incidence
   * matrix, so this is the same as {@link #DISTANCE_1}.
   */
  PARTIAL_DISTANCE_2;

  /**
   * Restates this problem as a distance-1 problem on the same objects.
   *
   * @return a {@link Graph} or a {@link Hypergraph}, never a mesh
   */
  public Topology conflicts(Topology topology) {
    if (this == DISTANCE_2) {
      return neighborhoods(topology, Expansion.closedNeighborhoods(topology.graph().neighbors()));
    }
    if (this == PARTIAL_DISTANCE_2 && topology instanceof Graph graph) {
      return neighborhoods(graph, graph.neighbors());
    }
    return topology instanceof Mesh mesh ? mesh.hypergraph() : topology;
  }

  /** Neighborhoods are symmetric, so the same lists serve as the nets and as the pins. */
  private static Hypergraph neighborhoods(Topology topology, IndexLists lists) {
    Lazy<IndexLists> both = new Lazy<>(() -> lists);
    return new Hypergraph(lists.size(), lists.size(), both, both, null, topology.attributes);
  }

  /** The name on the command line, such as {@code distance-2}. */
  @Override
  public String toString() {
    return Spelling.label(this);
  }
}

package io.chromesh.partition;

import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Shape;
import io.chromesh.Vectors;
import io.chromesh.internal.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The parts of a mesh as a domain-decomposition code needs them: who owns each node, and what the
 * parts exchange.
 *
 * <p>A node belongs to one of the parts whose elements use it, and is a ghost in the others. A
 * shared node goes to the part that owns the fewest so far. Building takes linear time and is
 * deterministic, so every rank finds the same owners. Lists hold indices of the whole mesh in
 * ascending order, and each call makes them anew. Immutable and thread-safe.
 */
public final class Subdomains {
  private final Mesh mesh;
  private final IndexLists elementsOfPart;
  private final IndexLists partsOfNode;
  private final IndexLists nodesOfPart;
  private final int[] owners;

  private Subdomains(Mesh mesh, Partition partition) {
    this.mesh = mesh;
    this.elementsOfPart = partition.members();
    IndexLists around = mesh.hypergraph().pins();
    int[] seenAt = new int[partition.parts()];
    this.partsOfNode =
        IndexLists.from(
            mesh.nodeCount(),
            (node, sink) -> {
              for (int k = around.start(node); k < around.end(node); k++) {
                int part = partition.partOf(around.get(k));
                if (seenAt[part] != node + 1) {
                  seenAt[part] = node + 1;
                  sink.accept(part);
                }
              }
            });
    this.nodesOfPart = partsOfNode.transpose(partition.parts());
    this.owners = chooseOwners(partsOfNode, partition.parts());
  }

  /** The subdomains of a partition of the elements. */
  public static Subdomains of(Mesh mesh, Partition partition) {
    Checks.count(mesh.size(), partition.size(), "objects in the partition");
    return new Subdomains(mesh, partition);
  }

  /** The number of parts, including empty ones. */
  public int parts() {
    return elementsOfPart.size();
  }

  /** The part that owns a node, or -1 if no element uses it. */
  public int ownerOf(int node) {
    return owners[node];
  }

  /** The elements of a part. */
  public int[] elements(int part) {
    return elementsOfPart.toArray(part);
  }

  /** The nodes that a part owns. */
  public int[] ownedNodes(int part) {
    return nodesOwnedBy(part, part);
  }

  /** The nodes that a part uses, but another owns. */
  public int[] ghostNodes(int part) {
    return nodes(part).filter(node -> owners[node] != part).toArray();
  }

  /**
   * The ghosts of {@code part} that {@code owner} owns. Both sides pack a message in this order:
   * the owner to update the ghosts, and the part to have its contributions added up.
   */
  public int[] ghostNodes(int part, int owner) {
    Checks.between(0, parts() - 1, owner, "the owner");
    return part == owner ? new int[0] : nodesOwnedBy(part, owner);
  }

  /** The other parts that share a node with a part. */
  public int[] neighbors(int part) {
    return nodes(part)
        .filter(node -> partsOfNode.length(node) > 1)
        .flatMap(node -> Arrays.stream(partsOfNode.toArray(node)))
        .filter(other -> other != part)
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * A part as a mesh of its own, with the ids and positions of the whole. Its nodes are the {@link
   * #ownedNodes}, followed by the {@linkplain #ghostNodes(int) ghosts}.
   */
  public Mesh localMesh(int part) {
    int[] elements = elements(part);
    int[] nodes =
        IntStream.concat(Arrays.stream(ownedNodes(part)), Arrays.stream(ghostNodes(part)))
            .toArray();
    Mesh.Builder local =
        Mesh.builder(
                Arrays.stream(nodes).mapToLong(mesh::nodeId).toArray(),
                elements.length,
                (e, sink) -> {
                  for (int node : mesh.elements().toArray(elements[e])) {
                    sink.accept(mesh.nodeId(node));
                  }
                })
            .ids(Arrays.stream(elements).mapToLong(mesh::id).toArray());
    mesh.nodeCoordinates().ifPresent(all -> local.nodeCoordinates(select(all, nodes)));
    mesh.weights().ifPresent(all -> local.weights(select(all, elements)));
    if (elements.length > 0 && mesh.shape(0).isPresent()) {
      Shape[] shapes = new Shape[elements.length];
      Arrays.setAll(shapes, e -> mesh.shape(elements[e]).orElseThrow());
      local.shapes(shapes);
    }
    return local.build();
  }

  @Override
  public String toString() {
    return "Subdomains[" + parts() + " parts, " + owners.length + " nodes]";
  }

  private IntStream nodes(int part) {
    return Arrays.stream(nodesOfPart.toArray(part));
  }

  private int[] nodesOwnedBy(int part, int owner) {
    return nodes(part).filter(node -> owners[node] == owner).toArray();
  }

  private static int[] chooseOwners(IndexLists partsOfNode, int parts) {
    int[] owners = new int[partsOfNode.size()];
    int[] owned = new int[parts];
    Arrays.fill(owners, -1);
    for (boolean shared : new boolean[] {false, true}) {
      for (int node = 0; node < owners.length; node++) {
        if (shared ? partsOfNode.length(node) > 1 : partsOfNode.length(node) == 1) {
          int owner = partsOfNode.get(partsOfNode.start(node));
          for (int k = partsOfNode.start(node); k < partsOfNode.end(node); k++) {
            owner = owned[partsOfNode.get(k)] < owned[owner] ? partsOfNode.get(k) : owner;
          }
          owners[node] = owner;
          owned[owner]++;
        }
      }
    }
    return owners;
  }

  private static Vectors select(Vectors all, int[] indices) {
    int dimension = all.dimension();
    double[] values = new double[indices.length * dimension];
    Arrays.setAll(values, i -> all.get(indices[i / dimension], i % dimension));
    return Vectors.wrap(dimension, values);
  }
}

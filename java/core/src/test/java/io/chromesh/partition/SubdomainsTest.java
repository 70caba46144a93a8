package io.chromesh.partition;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.Mesh;
import io.chromesh.color.Naive;
import io.chromesh.generate.Meshes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubdomainsTest {
  @Test
  void agreesWithTheDefinitions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int[][] elements = new int[random.nextInt(30)][];
      Arrays.setAll(elements, e -> random.ints(random.nextInt(4), 0, 50).toArray());
      Mesh mesh = Mesh.of(elements);
      int parts = 1 + random.nextInt(8);
      Partition partition = Partition.of(parts, random.ints(mesh.size(), 0, parts).toArray());
      BitSet[] used = new BitSet[parts];
      Arrays.setAll(used, part -> new BitSet());
      for (int e = 0; e < elements.length; e++) {
        used[partition.partOf(e)].or(Naive.setOf(Arrays.stream(elements[e])));
      }
      Subdomains subdomains = Subdomains.of(mesh, partition);
      assertThat(IntStream.range(0, mesh.nodeCount()))
          .allMatch(
              node ->
                  subdomains.ownerOf(node) < 0
                      ? Arrays.stream(used).noneMatch(nodes -> nodes.get(node))
                      : used[subdomains.ownerOf(node)].get(node));
      IntStream.range(0, parts).forEach(part -> assertLists(subdomains, part, used));
    }
  }

  @Test
  void sharesTheInterfaceEvenly() {
    Mesh mesh = Meshes.quadrilaterals(9, 2);
    Subdomains halves = Subdomains.of(mesh, Partitioner.block().partition(mesh, 2));
    assertThat(halves.ownedNodes(0)).hasSize(15);
    assertThat(halves.ghostNodes(0)).hasSize(5);
  }

  @Test
  void aLocalMeshNumbersOwnedNodesFirst() {
    Mesh mesh = Meshes.triangles(6, 6);
    Subdomains subdomains = Subdomains.of(mesh, Partitioner.block().partition(mesh, 3));
    Mesh local = subdomains.localMesh(1);
    int owned = subdomains.ownedNodes(1).length;
    assertThat(IntStream.range(0, local.nodeCount()))
        .hasSizeGreaterThan(owned)
        .allMatch(node -> (subdomains.ownerOf((int) local.nodeId(node)) == 1) == (node < owned));
    for (int e = 0; e < local.size(); e++) {
      int whole = subdomains.elements(1)[e];
      assertThat(local.id(e)).isEqualTo(whole);
      assertThat(local.shape(e)).isEqualTo(mesh.shape(whole));
      assertThat(
              Arrays.stream(local.elements().toArray(e)).map(n -> (int) local.nodeId(n)).toArray())
          .isEqualTo(mesh.elements().toArray(whole));
      assertThat(local.coordinates().orElseThrow().get(e, 1))
          .isEqualTo(mesh.coordinates().orElseThrow().get(whole, 1));
    }
  }

  private static void assertLists(Subdomains subdomains, int part, BitSet[] used) {
    assertThat(subdomains.ownedNodes(part))
        .isEqualTo(used[part].stream().filter(n -> subdomains.ownerOf(n) == part).toArray());
    int[] ghosts = used[part].stream().filter(n -> subdomains.ownerOf(n) != part).toArray();
    assertThat(subdomains.ghostNodes(part)).isEqualTo(ghosts);
    assertThat(subdomains.neighbors(part))
        .isEqualTo(
            IntStream.range(0, used.length)
                .filter(other -> other != part && used[other].intersects(used[part]))
                .toArray());
    IntStream.range(0, used.length)
        .forEach(
            owner ->
                assertThat(subdomains.ghostNodes(part, owner))
                    .isEqualTo(
                        Arrays.stream(ghosts)
                            .filter(n -> subdomains.ownerOf(n) == owner)
                            .toArray()));
    assertThat(subdomains.localMesh(part).nodeCount()).isEqualTo(used[part].cardinality());
  }
}

package io.chromesh.zoltan;

import io.chromesh.Topology;
import io.chromesh.partition.Partition;
import io.chromesh.partition.Quality;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;

/** What {@link Zoltan#partition} decided. Immutable and thread-safe, and needs no freeing. */
public final class LoadBalance {
  /**
   * An entry of an import or export list.
   *
   * @param globalId the object's global id
   * @param localId its local id on the rank that has it now
   * @param proc the rank that it comes from (import) or goes to (export)
   * @param part its new part
   */
  public record Move(long globalId, int localId, int proc, int part) {}

  private final long[] globalIds;
  private final int[] localIds;
  private final Topology topology;
  private final Partition partition;
  private final int[] movers;
  private final String returnLists;

  LoadBalance(
      LocalObjects objects,
      Topology topology,
      Partition before,
      Partition after,
      String returnLists) {
    this.globalIds = objects.globalIds;
    this.localIds = objects.localIds;
    this.topology = topology;
    this.partition = after;
    this.returnLists = returnLists;
    movers =
        IntStream.range(0, after.size()).filter(i -> before.partOf(i) != after.partOf(i)).toArray();
  }

  /** Whether any object changes its part. */
  public boolean changes() {
    return movers.length > 0;
  }

  /** The new part of each of this rank's objects, in the order of the object list. */
  public Partition partition() {
    return partition;
  }

  /** Measures the partition on what the method read. A method that reads no edges cuts none. */
  public Quality quality() {
    return partition.quality(topology);
  }

  /** The objects that enter a part of this rank, if {@code RETURN_LISTS} is ALL or IMPORT. */
  public List<Move> imports() {
    return returnLists.equals("ALL") || returnLists.equals("IMPORT") ? moves(movers) : List.of();
  }

  /**
   * This rank's objects that leave their part, if {@code RETURN_LISTS} is ALL or EXPORT, or all of
   * them if it is PARTS.
   */
  public List<Move> exports() {
    return switch (returnLists) {
      case "ALL", "EXPORT" -> moves(movers);
      case "PARTS" -> moves(IntStream.range(0, partition.size()).toArray());
      default -> List.of();
    };
  }

  @Override
  public String toString() {
    return "LoadBalance[" + partition + ", " + movers.length + " change their part]";
  }

  long[] globalIds() {
    return globalIds;
  }

  private List<Move> moves(int[] objects) {
    return new AbstractList<>() {
      @Override
      public Move get(int index) {
        int object = objects[index];
        return new Move(globalIds[object], localIds[object], 0, partition.partOf(object));
      }

      @Override
      public int size() {
        return objects.length;
      }
    };
  }
}

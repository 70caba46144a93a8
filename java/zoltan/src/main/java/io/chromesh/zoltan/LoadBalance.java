package io.chromesh.zoltan;

import io.chromesh.partition.Partition;
import java.util.Arrays;
import java.util.List;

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
  private final Partition partition;
  private final int emptyParts;
  private final boolean changes;
  private final Moves movers;
  private final Moves imports;
  private final Moves exports;

  LoadBalance(
      long[] globalIds,
      Partition partition,
      int emptyParts,
      boolean changes,
      Moves movers,
      Moves imports,
      Moves exports) {
    this.globalIds = globalIds;
    this.partition = partition;
    this.emptyParts = emptyParts;
    this.changes = changes;
    this.movers = movers;
    this.imports = imports;
    this.exports = exports;
  }

  /** Whether any object on any rank changes its part or its rank. */
  public boolean changes() {
    return changes;
  }

  /** The number of parts that have no object on any rank. */
  public int emptyParts() {
    return emptyParts;
  }

  /** The new parts of this rank's objects only, in the order of the object list. */
  public Partition partition() {
    return partition;
  }

  /**
   * The objects that enter this rank or one of its parts, by the rank that they come from, if
   * {@code RETURN_LISTS} is ALL or IMPORT.
   */
  public List<Move> imports() {
    return imports;
  }

  /**
   * This rank's objects that leave it or their part, if {@code RETURN_LISTS} is ALL or EXPORT, or
   * all of them if it is PARTS.
   */
  public List<Move> exports() {
    return exports;
  }

  @Override
  public String toString() {
    return "LoadBalance[" + partition + ", " + movers.size() + " move]";
  }

  Moves movers() {
    return movers;
  }

  /** Whether this is about exactly these objects, in this order. */
  boolean isAbout(LocalObjects objects) {
    return Arrays.equals(globalIds, objects.globalIds);
  }
}

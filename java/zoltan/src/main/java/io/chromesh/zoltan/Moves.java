package io.chromesh.zoltan;

import io.chromesh.zoltan.LoadBalance.Move;
import io.chromesh.zoltan.engine.Group;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** An immutable import or export list, stored by columns. */
final class Moves extends AbstractList<Move> implements RandomAccess {
  final long[] globalIds;
  final int[] localIds;
  final int[] procs;
  final int[] parts;

  private Moves(long[] globalIds, int[] localIds, int[] procs, int[] parts) {
    this.globalIds = globalIds;
    this.localIds = localIds;
    this.procs = procs;
    this.parts = parts;
  }

  static Moves of(LocalObjects objects, int[] procs, int[] parts) {
    return new Moves(objects.globalIds, objects.localIds, procs, parts);
  }

  /** Checks a caller's list. */
  static Moves copyOf(List<Move> given, int ranks) {
    List<Move> moves = List.copyOf(given);
    for (Move move : moves) {
      if (move.proc() < 0 || move.proc() >= ranks || move.part() < 0) {
        throw new IllegalArgumentException(
            "%s needs a rank in 0..%d and a part that is not negative".formatted(move, ranks - 1));
      }
    }
    return new Moves(
        moves.stream().mapToLong(Move::globalId).toArray(),
        moves.stream().mapToInt(Move::localId).toArray(),
        moves.stream().mapToInt(Move::proc).toArray(),
        moves.stream().mapToInt(Move::part).toArray());
  }

  @Override
  public Move get(int index) {
    return new Move(globalIds[index], localIds[index], procs[index], parts[index]);
  }

  @Override
  public int size() {
    return globalIds.length;
  }

  Moves select(IntStream indices) {
    int[] chosen = indices.toArray();
    return new Moves(
        Arrays.stream(chosen).mapToLong(i -> globalIds[i]).toArray(),
        Arrays.stream(chosen).map(i -> localIds[i]).toArray(),
        Arrays.stream(chosen).map(i -> procs[i]).toArray(),
        Arrays.stream(chosen).map(i -> parts[i]).toArray());
  }

  /** The entries of all ranks that name this one, by rank and then in their order. Collective. */
  Moves invert(Group group) {
    if (group.isAlone()) {
      return this;
    }
    Group.Delivery named = group.route(procs, globalIds, widen(localIds), widen(parts));
    return new Moves(
        named.column(0), narrow(named.column(1)), named.senders(), narrow(named.column(2)));
  }

  static long[] widen(int[] values) {
    return Arrays.stream(values).asLongStream().toArray();
  }

  static int[] narrow(long[] values) {
    return Arrays.stream(values).mapToInt(Math::toIntExact).toArray();
  }
}

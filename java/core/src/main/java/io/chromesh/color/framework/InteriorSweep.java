package io.chromesh.color.framework;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import io.chromesh.internal.IntList;
import io.chromesh.internal.Team;

/**
 * The tuned start of first fit with the interior first. One pass over a part of an uncolored graph
 * both finds its boundary and colors the rest, which on a mesh is nearly all the work.
 *
 * <p>A vertex that finds its mask full is left for later. That changes no color, since first fit
 * never looks above the color that it takes.
 */
final class InteriorSweep {
  /** Small methods over chunks compile sooner and better than one long loop. */
  private static final int CHUNK = 2048;

  /** Views take a byte for each vertex and thread. */
  private static final int MOST_VIEWS = 16;

  // A view shows one part to one thread. Higher entries are a color + OWN.
  private static final int FOREIGN = 0;
  private static final int OWN = 1;

  private final IndexLists neighbors;
  private final boolean sorted;
  private final Board board;
  private final Team team;

  /** Private bytes spare a look-up of each neighbor's part, and a fight over cache lines. */
  private final byte[][] views;

  InteriorSweep(Graph graph, Board board, Team team) {
    this.neighbors = graph.neighbors();
    this.sorted = graph.isSorted();
    this.board = board;
    this.team = team;
    this.views = new byte[Math.min(team.size(), MOST_VIEWS)][];
  }

  boolean suits(Part part, int worker) {
    return part.isAscendingRange() || worker < views.length;
  }

  /** Lists the boundary, and colors all else but what it lists in {@code left}. */
  void run(Part part, int worker, IntList boundary, IntList left) {
    long given = 0;
    byte[] view = part.isAscendingRange() ? null : openView(part, worker);
    for (int from = part.from, to; from < part.to; from = to) {
      team.checkpoint();
      to = from + Math.min(CHUNK, part.to - from);
      if (view != null) {
        given |= sweepView(part, from, to, view, boundary, left);
      } else if (sorted) {
        given |= sweepSorted(part, from, to, boundary, left);
      } else {
        given |= sweepRange(part, from, to, boundary, left);
      }
    }
    if (view != null) {
      closeView(part, view);
    }
    part.highest = Long.bitCount(given);
  }

  /** The ends of a sorted list tell the boundary, and the colored neighbors come first. */
  private long sweepSorted(Part part, int from, int to, IntList boundary, IntList left) {
    long given = 0;
    for (int v = from; v < to; v++) {
      int start = neighbors.start(v);
      int end = neighbors.end(v);
      if (start < end && (neighbors.get(start) < part.from || neighbors.get(end - 1) >= part.to)) {
        boundary.add(v);
        continue;
      }
      long taken = 1;
      for (int k = start; k < end; k++) {
        int u = neighbors.get(k);
        if (u > v) {
          break;
        }
        taken |= 1L << board.narrow(u);
      }
      given |= give(v, taken, left);
    }
    return given;
  }

  /** This races with other parts for the bytes of their vertices, but then drops what it read. */
  private long sweepRange(Part part, int from, int to, IntList boundary, IntList left) {
    long given = 0;
    int first = part.from;
    int last = part.to - 1;
    for (int v = from; v < to; v++) {
      long taken = 1;
      int signs = 0;
      for (int k = neighbors.start(v), end = neighbors.end(v); k < end; k++) {
        int u = neighbors.get(k);
        signs |= (u - first) | (last - u);
        taken |= 1L << board.narrow(u);
      }
      if (signs < 0) {
        boundary.add(v);
      } else {
        given |= give(v, taken, left);
      }
    }
    return given;
  }

  private long give(int v, long taken, IntList left) {
    int color = Long.numberOfTrailingZeros(~taken);
    if (color >= Board.WIDE) {
      left.add(v);
      return 0;
    }
    board.giveInterior(v, color);
    return 1L << color;
  }

  private long sweepView(Part part, int from, int to, byte[] view, IntList boundary, IntList left) {
    long given = 0;
    for (int i = from; i < to; i++) {
      int v = part.vertex(i);
      long seen = 1L << OWN;
      for (int k = neighbors.start(v), end = neighbors.end(v); k < end; k++) {
        seen |= 1L << view[neighbors.get(k)];
      }
      int entry = Long.numberOfTrailingZeros(~seen & -1L << OWN);
      if ((seen & 1L << FOREIGN) != 0) {
        boundary.add(v);
      } else if (entry == Long.SIZE) {
        left.add(v);
      } else {
        view[v] = (byte) entry;
        given |= 1L << (entry - OWN);
      }
    }
    return given;
  }

  private byte[] openView(Part part, int worker) {
    if (views[worker] == null) {
      views[worker] = new byte[neighbors.size()];
    }
    byte[] view = views[worker];
    for (int i = part.from; i < part.to; i++) {
      view[part.vertex(i)] = OWN;
    }
    return view;
  }

  private void closeView(Part part, byte[] view) {
    for (int i = part.from; i < part.to; i++) {
      int v = part.vertex(i);
      board.giveInterior(v, view[v] - OWN);
      view[v] = FOREIGN;
    }
  }
}

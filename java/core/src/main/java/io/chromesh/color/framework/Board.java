package io.chromesh.color.framework;

import io.chromesh.internal.Team;

/**
 * The colors of one process, which all its parts share. A part sees its own colors at once, and
 * those of other parts once they are published. Colors count from 1 here, and 0 is "none".
 *
 * <p>Only the part that owns a vertex writes its entries, and only that part reads {@code result}
 * while colors are given. That leaves two racy reads. Neither can tear or invent a value, since
 * elements of {@code byte} and {@code int} arrays are written whole and apart (JLS 17.6, 17.7):
 *
 * <ul>
 *   <li>{@link #give} turns a boundary vertex's byte into {@link #WIDE} while another part reads
 *       it. The old byte and the detour through {@code published} lead to the same color, so
 *       synchronous supersteps, which publish between parallel loops, do not depend on timing.
 *   <li>Asynchronous supersteps {@link #publish} while others read. A reader gets the new color or
 *       the one from before the round, as if a message were late. Conflicts are sought only after
 *       the loop has ended, which orders every write before that search.
 * </ul>
 */
final class Board {
  /** The byte of a vertex whose color is too high for a mask, or is not published yet. */
  static final int WIDE = Long.SIZE;

  private static final int LEAST_THREADED = 1 << 16;

  /** A byte for each vertex stays in cache where an {@code int} would not. */
  private final byte[] narrow;

  private final boolean[] boundary;
  private final int[] published;

  /** The colors from 0, as the caller gets them. */
  private final int[] result;

  Board(int size, Team team) {
    int[][] wide = new int[2][];
    // Zeroing these on one thread would take a tenth of the whole time on a mesh.
    team.forRanges(
        wide.length,
        size < LEAST_THREADED ? wide.length : 1,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            wide[i] = new int[size];
          }
        });
    this.result = wide[0];
    this.published = wide[1];
    this.narrow = new byte[size];
    this.boundary = new boolean[size];
  }

  void markBoundary(int v) {
    boundary[v] = true;
  }

  boolean isBoundary(int v) {
    return boundary[v];
  }

  /** The color of any vertex as {@code part} sees it, or {@link #WIDE} to ask {@link #wide}. */
  int narrow(int v) {
    return narrow[v];
  }

  int wide(Part part, int v) {
    return part.owns(v) ? result[v] + 1 : published[v];
  }

  /** The latest color of an own vertex, or of any vertex once everything is published. */
  int colorOf(int v) {
    int color = narrow[v];
    return color != WIDE ? color : result[v] + 1;
  }

  void give(int v, int color) {
    result[v] = color - 1;
    narrow[v] = (byte) (boundary[v] ? WIDE : Math.min(color, WIDE));
  }

  /** The same for an interior vertex and a color below {@link #WIDE}. */
  void giveInterior(int v, int color) {
    result[v] = color - 1;
    narrow[v] = (byte) color;
  }

  void publish(int v) {
    int color = result[v] + 1;
    published[v] = color;
    narrow[v] = (byte) Math.min(color, WIDE);
  }

  int[] result() {
    return result;
  }
}

package io.chromesh.color.framework;

import io.chromesh.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Lines 8 to 14 of the paper's Algorithm 1: the parts color their queues and exchange the colors.
 * When any of these methods returns, every part in every process sees all colors.
 */
final class Supersteps {
  /** How many supersteps a part that has a thread to itself may get ahead of the others. */
  private static final int MOST_AHEAD = 64;

  private final Crew crew;
  private final Board board;
  private final Transport transport;
  private final Transport.Inbox inbox;
  private final boolean alone;

  /** Told how many vertices were just colored. */
  private final LongConsumer progress;

  /** Pairs of a vertex and its color, for other processes. */
  private final IntList outbox = new IntList();

  @SuppressWarnings("ReferenceEquality")
  Supersteps(
      Crew crew,
      Board board,
      Neighborhood neighborhood,
      Transport transport,
      LongConsumer progress) {
    this.crew = crew;
    this.board = board;
    this.transport = transport;
    this.alone = transport == Transport.ALONE;
    this.progress = progress;
    this.inbox =
        (ghost, color) -> {
          board.give(ghost, color);
          board.publish(ghost);
          neighborhood.received(ghost, color);
        };
  }

  /** All parts color {@code size} vertices, then all publish. */
  void synchronous(List<Part> parts, int size, Palette palette) {
    List<Part> busy = new ArrayList<>(parts);
    transport.open();
    while (dropFinished(busy)) {
      long vertices = nextVertices(busy, size);
      crew.forEach(busy, vertices, (worker, part) -> worker.colorNext(part, size, palette));
      for (Part part : busy) {
        post(part);
        publish(part);
      }
      exchange(true);
      progress.accept(vertices);
    }
    transport.drain(inbox);
  }

  /**
   * No part waits for another's colors. A part publishes a superstep as it starts the next, and
   * parts that share a thread take one superstep each in turn. So every part's superstep overlaps
   * one of every other part, as it would on a processor of its own.
   */
  void asynchronous(List<Part> parts, int size, Palette palette) {
    List<Part> busy = new ArrayList<>(parts);
    transport.open();
    while (!busy.isEmpty()) {
      int threads = crew.threads(nextVertices(busy, size));
      int steps = alone && busy.size() <= threads ? MOST_AHEAD : 1;
      long vertices = nextVertices(busy, (long) steps * size);
      crew.forEach(
          busy,
          vertices,
          (worker, part) -> {
            for (int step = 0; step < steps; step++) {
              publish(part);
              worker.colorNext(part, size, palette);
            }
          });
      busy.forEach(this::post);
      exchange(false);
      busy.removeIf(part -> part.published == part.queue.size());
      progress.accept(vertices);
    }
    transport.drain(inbox);
  }

  /** One of all {@code partCount} parts at a time colors its whole queue, so none can conflict. */
  void inTurns(List<Part> parts, int partCount, Palette palette) {
    transport.open();
    for (int index = 0, next = 0; index < partCount; index++) {
      if (next < parts.size() && parts.get(next).index == index) {
        Part part = parts.get(next++);
        crew.caller().colorNext(part, Integer.MAX_VALUE, palette);
        post(part);
        publish(part);
        progress.accept(part.colored);
      }
      exchange(true);
    }
    transport.drain(inbox);
  }

  /** Returns whether any part is left. */
  private static boolean dropFinished(List<Part> parts) {
    parts.removeIf(part -> part.uncolored() == 0);
    return !parts.isEmpty();
  }

  private static long nextVertices(List<Part> parts, long most) {
    long vertices = 0;
    for (Part part : parts) {
      vertices += Math.min(most, part.uncolored());
    }
    return vertices;
  }

  /** Shows the part's new colors to the other parts of this process. */
  private void publish(Part part) {
    for (int i = part.published; i < part.colored; i++) {
      int v = part.queue.get(i);
      if (board.isBoundary(v)) {
        board.publish(v);
      }
    }
    part.published = part.colored;
  }

  /** Queues the colors that the part has yet to publish for the other processes. */
  private void post(Part part) {
    for (int i = part.published; !alone && i < part.colored; i++) {
      int v = part.queue.get(i);
      if (board.isBoundary(v)) {
        outbox.add(v);
        outbox.add(board.colorOf(v));
      }
    }
  }

  private void exchange(boolean blocking) {
    transport.exchange(outbox.array(), outbox.size() / 2, blocking, inbox);
    outbox.clear();
  }
}

package io.chromesh.color.adjust;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** An object of a changing mesh or graph, linked to all that it touches. */
public final class Cell {
  public static final int NO_COLOR = -1;

  private static final Node[] NO_NODES = {};

  /** Something that cells share. */
  public static final class Node {
    private final long id;
    private final List<Cell> cells = new ArrayList<>();

    public Node(long id) {
      this.id = id;
    }

    public long id() {
      return id;
    }
  }

  private final int index;
  private final List<Cell> contacts = new ArrayList<>();
  private Node[] nodes = NO_NODES;
  private int color;
  private boolean pinned;

  public Cell(int index, int color) {
    this.index = index;
    this.color = color;
  }

  public int index() {
    return index;
  }

  public int color() {
    return color;
  }

  public void setColor(int color) {
    this.color = color;
  }

  boolean isPinned() {
    return pinned;
  }

  public void setPinned(boolean pinned) {
    this.pinned = pinned;
  }

  /** Joins distinct nodes, when it is on none. */
  public void attach(Node[] joined) {
    nodes = joined;
    for (Node node : nodes) {
      node.cells.add(this);
    }
  }

  /** Leaves its nodes, and reports those that no cell is left on. */
  public void detach(Consumer<Node> abandoned) {
    for (Node node : nodes) {
      node.cells.remove(this);
      if (node.cells.isEmpty()) {
        abandoned.accept(node);
      }
    }
    nodes = NO_NODES;
  }

  public void connect(Cell other) {
    boolean known =
        contacts.size() < other.contacts.size()
            ? contacts.contains(other)
            : other.contacts.contains(this);
    if (!known) {
      connectNew(other);
    }
  }

  /** Saves the search where the contact is known to be new. */
  public void connectNew(Cell other) {
    contacts.add(other);
    other.contacts.add(this);
  }

  public void disconnect(Cell other) {
    contacts.remove(other);
    other.contacts.remove(this);
  }

  public void disconnectAll() {
    contacts.forEach(other -> other.contacts.remove(this));
    contacts.clear();
  }

  /** The lowest color that no neighbor has. */
  public int lowestFreeColor() {
    BitSet taken = new BitSet();
    forEachColoredNeighbor(other -> taken.set(other.color));
    return taken.nextClearBit(0);
  }

  /** The neighbors that have its color. */
  Set<Cell> rivals() {
    Set<Cell> rivals = new LinkedHashSet<>();
    forEachColoredNeighbor(
        other -> {
          if (other.color == color) {
            rivals.add(other);
          }
        });
    return rivals;
  }

  /** A neighbor comes once for each thing that it shares. */
  private void forEachColoredNeighbor(Consumer<Cell> action) {
    forEachColored(contacts, action);
    for (Node node : nodes) {
      forEachColored(node.cells, action);
    }
  }

  private void forEachColored(List<Cell> cells, Consumer<Cell> action) {
    for (Cell other : cells) {
      if (other.index != index && other.color != NO_COLOR) {
        action.accept(other);
      }
    }
  }
}

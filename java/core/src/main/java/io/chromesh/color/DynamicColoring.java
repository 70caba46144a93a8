package io.chromesh.color;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.Mesh;
import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.color.adjust.Cell;
import io.chromesh.color.adjust.Repair;
import io.chromesh.internal.Checks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A coloring that follows a changing mesh or graph: tell it the changes, then {@link #repair} it.
 *
 * <p>Starting takes linear time. After that, edits and repairs read only the neighbors of what
 * changed, however large the mesh is. Objects are named by index, and nodes by {@linkplain
 * Mesh#nodeId id} (the nets of a hypergraph by index). Deterministic, and not thread-safe.
 */
public final class DynamicColoring {
  private final List<@Nullable Cell> cells = new ArrayList<>();
  private final Deque<Integer> vacant = new ArrayDeque<>();
  private final Map<Long, Cell.Node> nodes = new HashMap<>();

  /** One end, at least, of every clash, and every cell without a color. */
  private Set<Cell> edited = new LinkedHashSet<>();

  private int[] classSizes;

  private DynamicColoring(Coloring start) {
    Topology topology = start.topology();
    Topology conflicts = Problem.DISTANCE_1.conflicts(topology);
    this.classSizes = start.classSizes();
    for (int object = 0; object < start.size(); object++) {
      Checks.notInterrupted(object);
      Cell cell = new Cell(object, start.colorOf(object));
      cells.add(cell);
      if (conflicts instanceof Hypergraph nets) {
        attach(
            cell,
            Arrays.stream(nets.nets().toArray(object))
                .mapToLong(net -> topology instanceof Mesh mesh ? mesh.nodeId(net) : net)
                .toArray());
      } else {
        for (int neighbor : conflicts.graph().neighbors().toArray(object)) {
          if (neighbor < object) {
            cell.connectNew(cell(neighbor));
          }
        }
      }
    }
  }

  /**
   * Starts from a coloring, which stays as it is.
   *
   * @throws IllegalArgumentException unless its objects differ just where they touch
   */
  public static DynamicColoring of(Coloring start) {
    if (start.problem() == Problem.DISTANCE_2
        || (start.problem() != Problem.DISTANCE_1 && start.topology() instanceof Graph)) {
      throw new IllegalArgumentException(
          "cannot repair at "
              + start.problem()
              + "; color Problem.conflicts at distance 1 instead");
    }
    return new DynamicColoring(start);
  }

  /**
   * Adds an object on these nodes, old or new. It has no color until the next repair.
   *
   * @return its index: that of the latest removed object if one is vacant, or else the next
   */
  public int add(long... nodeIds) {
    long[] distinct = distinct(nodeIds);
    if (vacant.isEmpty()) {
      vacant.push(cells.size());
      cells.add(null);
    }
    Cell cell = new Cell(vacant.pop(), Cell.NO_COLOR);
    cells.set(cell.index(), cell);
    attach(cell, distinct);
    edited.add(cell);
    return cell.index();
  }

  /** Puts an object on other nodes. It keeps its color if it can. */
  public void setNodes(int object, long... nodeIds) {
    long[] distinct = distinct(nodeIds);
    Cell cell = cell(object);
    detach(cell);
    attach(cell, distinct);
    edited.add(cell);
  }

  /** Removes an object with its contacts. The others keep their indices. */
  public void remove(int object) {
    Cell cell = cell(object);
    detach(cell);
    cell.disconnectAll();
    count(cell.color(), -1);
    edited.remove(cell);
    cells.set(object, null);
    vacant.push(object);
  }

  /** Makes two objects differ, as a contact or a new edge of a graph does. */
  public void connect(int one, int other) {
    if (one != other) {
      cell(one).connect(cell(other));
    }
    edited.add(cell(one));
  }

  /** Ends a contact or an edge, if there is one. */
  public void disconnect(int one, int other) {
    cell(one).disconnect(cell(other));
  }

  /** Sets whether repairs must leave an object the color that it has, or first gets. */
  public void setPinned(int object, boolean pinned) {
    cell(object).setPinned(pinned);
  }

  /**
   * Makes the coloring valid again. New objects take the lowest color that they can, and so do as
   * few of the old ones as possible: the fewest of all wherever up to 24 clash with one another,
   * and in a larger tangle a set from which none can be spared. A color is added before an object
   * that has no clash is moved.
   *
   * @return the objects that had a color and now have another, in ascending order
   * @throws IllegalArgumentException naming two pinned objects that clash; nothing has then changed
   */
  public int[] repair() {
    List<Cell> losers = Repair.losers(edited, colorCount());
    int[] changed = losers.stream().mapToInt(Cell::index).sorted().toArray();
    for (Cell loser : losers) {
      count(loser.color(), -1);
      loser.setColor(Cell.NO_COLOR);
      edited.add(loser);
    }
    for (Cell cell : edited) {
      Checks.notInterrupted();
      if (cell.color() == Cell.NO_COLOR) {
        cell.setColor(cell.lowestFreeColor());
        count(cell.color(), 1);
      }
    }
    // Clearing would take as long as the largest repair so far.
    edited = new LinkedHashSet<>();
    return changed;
  }

  /** The color of an object, or -1 if it is new since the last repair, or has been removed. */
  public int colorOf(int object) {
    Cell cell = cells.get(object);
    return cell == null ? Cell.NO_COLOR : cell.color();
  }

  /** One more than the highest color in use. */
  public int colorCount() {
    int count = classSizes.length;
    while (count > 0 && classSizes[count - 1] == 0) {
      count--;
    }
    return count;
  }

  /** The {@link #colorOf} each index, in linear time. */
  public int[] toArray() {
    int[] colors = new int[cells.size()];
    Arrays.setAll(colors, this::colorOf);
    return colors;
  }

  @Override
  public String toString() {
    int objects = cells.size() - vacant.size();
    return "DynamicColoring[" + objects + " objects, " + colorCount() + " colors]";
  }

  private Cell cell(int object) {
    Cell cell = object >= 0 && object < cells.size() ? cells.get(object) : null;
    if (cell == null) {
      throw new IllegalArgumentException("no object has index " + object);
    }
    return cell;
  }

  private void attach(Cell cell, long[] nodeIds) {
    Cell.Node[] own = new Cell.Node[nodeIds.length];
    Arrays.setAll(own, i -> nodes.computeIfAbsent(nodeIds[i], Cell.Node::new));
    cell.attach(own);
  }

  private void detach(Cell cell) {
    cell.detach(unused -> nodes.remove(unused.id()));
  }

  private void count(int color, int change) {
    if (color >= classSizes.length) {
      classSizes = Arrays.copyOf(classSizes, 2 * color + 1);
    }
    if (color != Cell.NO_COLOR) {
      classSizes[color] += change;
    }
  }

  private static long[] distinct(long[] ids) {
    return Arrays.stream(ids).distinct().toArray();
  }
}

package io.chromesh.zoltan;

import io.chromesh.partition.Partition;
import io.chromesh.zoltan.engine.Assignment;
import io.chromesh.zoltan.engine.Group;
import io.chromesh.zoltan.engine.Hierarchy;
import io.chromesh.zoltan.engine.Layout;
import io.chromesh.zoltan.engine.Method;
import io.chromesh.zoltan.engine.Queries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One call of {@code Zoltan_LB_Partition}. */
final class Balancer {
  private final Input input;
  private final Group group;
  private final Layout layout;
  private final int[] current;

  Balancer(Input input, PartSizes sizes) {
    this.input = input;
    group = input.group;
    layout = sizes.layout(group, input.parameters);
    current = input.objects.currentParts(group.rank());
  }

  /** What {@code LB_METHOD} and {@code GRAPH_PACKAGE} choose, if that is neither HIER nor NONE. */
  static Method method(Parameters parameters) {
    String method = parameters.word("LB_METHOD", "RCB");
    String library = method.equals("GRAPH") ? parameters.word("GRAPH_PACKAGE", "PHG") : "PHG";
    return Method.valueOf(library.equals("PHG") ? method : library);
  }

  Assignment assign() {
    return switch (input.parameters.word("LB_METHOD", "RCB")) {
      case "NONE" -> stay();
      case "HIER" -> byLevels();
      default -> by(method(input.parameters));
    };
  }

  LoadBalance describe(Assignment assignment) {
    int[] parts = assignment.parts();
    Moves all = Moves.of(input.objects, assignment.ranks(), parts);
    Moves movers =
        all.select(
            IntStream.range(0, parts.length)
                .filter(i -> parts[i] != current[i] || assignment.ranks()[i] != group.rank()));
    String lists = input.parameters.word("RETURN_LISTS", "ALL");
    Moves none = all.select(IntStream.empty());
    int highest = (int) group.max(Arrays.stream(parts).max().orElse(0));
    Partition partition = Partition.of(Math.max(layout.parts(), highest + 1), parts);
    long[] counts = group.sum(Moves.widen(partition.partSizes()));
    return new LoadBalance(
        input.objects.globalIds,
        partition,
        (int) Arrays.stream(counts).filter(count -> count == 0).count(),
        group.any(!movers.isEmpty()),
        movers,
        lists.equals("ALL") || lists.equals("IMPORT") ? movers.invert(group) : none,
        switch (lists) {
          case "ALL", "EXPORT" -> movers;
          case "PARTS" -> all;
          default -> none;
        });
  }

  private Assignment stay() {
    int[] ranks = new int[current.length];
    Arrays.fill(ranks, group.rank());
    return new Assignment(current, ranks, null);
  }

  private Assignment by(Method method) {
    Queries queries = objects();
    if (method.isGeometric()) {
      input.addCoordinates(queries);
    } else if (method == Method.HYPERGRAPH) {
      input.addNets(queries);
    } else if (method.readsEdges()) {
      input.addEdges(queries);
    }
    if (method.isPhg()
        && input.parameters.word("LB_APPROACH", "REPARTITION").equals("REPARTITION")
        && group.any(input.callbacks.objSize != null)) {
      queries.sizes(input.objects.sizes());
    }
    return method.partition(
        queries, layout, input.parameters.readBy(Parameter.Use.NATIVE_PARTITIONING));
  }

  private Assignment byLevels() {
    List<Hierarchy.Level> levels = Levels.of(input);
    Queries queries = objects();
    if (group.any(levels.stream().anyMatch(level -> level.method().isGeometric()))) {
      input.addCoordinates(queries);
    }
    if (group.any(levels.stream().anyMatch(level -> level.method().readsEdges()))) {
      input.addEdges(queries);
    }
    return Hierarchy.partition(queries, layout, levels);
  }

  private Queries objects() {
    int[] fixed = input.objects.fixedParts(layout.parts(), input.numbering::positionOf);
    boolean anyFixed = group.any(Arrays.stream(fixed).anyMatch(part -> part >= 0));
    return input.weighedObjects().parts(current).fixed(anyFixed ? fixed : null);
  }
}

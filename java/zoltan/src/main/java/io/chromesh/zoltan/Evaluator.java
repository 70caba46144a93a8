package io.chromesh.zoltan;

import io.chromesh.zoltan.Evaluation.GraphCut;
import io.chromesh.zoltan.Evaluation.HypergraphCut;
import io.chromesh.zoltan.Evaluation.Load;
import io.chromesh.zoltan.Evaluation.Spread;
import io.chromesh.zoltan.engine.Layout;
import io.chromesh.zoltan.engine.Meter;
import io.chromesh.zoltan.engine.Queries;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call of {@code Zoltan_LB_Eval}. */
final class Evaluator {
  private final Input input;
  private final Layout layout;

  Evaluator(Input input, PartSizes sizes) {
    this.input = input;
    layout = sizes.layout(input.group, input.parameters);
  }

  /** Measures the parts of {@code proposed}, or else the current ones. */
  Evaluation evaluate(@Nullable LoadBalance proposed) {
    if (proposed != null && !proposed.isAbout(input.objects)) {
      throw new IllegalArgumentException(
          "the objects have changed since that partition; after migrating, call evaluate()");
    }
    int[] parts =
        proposed == null
            ? input.objects.currentParts(input.group.rank())
            : proposed.partition().toArray();
    List<Load> loads =
        Meter.loads(input.weighedObjects().parts(parts), layout).stream()
            .map(figures -> new Load(figures[0], spread(figures), figures[5]))
            .toList();
    Optional<Queries> graph =
        input.callbacks.describeGraph()
            ? Optional.of(input.addEdges(input.bareObjects().parts(parts)))
            : Optional.empty();
    Optional<Queries> hypergraph =
        input.callbacks.describeHypergraph()
            ? Optional.of(input.addNets(input.bareObjects().parts(parts)))
            : graph;
    return new Evaluation(
        loads.get(0),
        loads.subList(1, loads.size()),
        graph.map(this::graphCut),
        hypergraph.map(this::hypergraphCut));
  }

  private GraphCut graphCut(Queries queries) {
    List<Spread> cuts = Meter.graph(queries, layout).stream().map(Evaluator::spread).toList();
    return new GraphCut(cuts.get(0), cuts.subList(3, cuts.size()), cuts.get(1), cuts.get(2));
  }

  private HypergraphCut hypergraphCut(Queries queries) {
    double[] cuts = Meter.hypergraph(queries, layout);
    return new HypergraphCut(cuts[0], cuts[1]);
  }

  private static Spread spread(double[] figures) {
    return new Spread(figures[1], figures[2], figures[3], figures[4]);
  }
}

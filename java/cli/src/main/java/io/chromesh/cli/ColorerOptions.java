package io.chromesh.cli;

import io.chromesh.VertexOrder;
import io.chromesh.color.Colorer;
import java.util.List;

/** The options that choose and tune a coloring algorithm. */
final class ColorerOptions {
  private final Argument<Colorer> algorithm;
  private final Argument<VertexOrder> order;
  private final Argument<Integer> superstep;
  private final Argument<Integer> colorEstimate;

  ColorerOptions(Syntax syntax) {
    algorithm =
        syntax.option(
            "--algorithm",
            "NAME",
            "auto (default), greedy, fiac, zoltan, or another that 'chromesh algorithms' lists.",
            Colorer::named);
    order =
        syntax.option(
            "--order",
            "NAME",
            "natural (default), largest-first, smallest-last, incidence-degree, saturation or"
                + " random.",
            word -> Converters.constant("order", word, List.of(VertexOrder.values())));
    superstep =
        syntax.option(
            "--superstep",
            "S",
            "Objects that a part colors between two exchanges of colors.",
            Converters::integer);
    colorEstimate =
        syntax.option(
            "--color-estimate",
            "N",
            "Colors over which staggered first fit spreads the parts.",
            Converters::integer);
  }

  Colorer colorer() {
    Colorer colorer = algorithm.orElse(Colorer.auto());
    colorer = order.applyTo(colorer, Colorer::withOrder);
    colorer = superstep.applyTo(colorer, Colorer::withSuperstep);
    return colorEstimate.applyTo(colorer, Colorer::withColorEstimate);
  }
}

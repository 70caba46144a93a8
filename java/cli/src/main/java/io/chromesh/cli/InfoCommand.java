package io.chromesh.cli;

import io.chromesh.Graph;
import io.chromesh.Hypergraph;
import io.chromesh.Mesh;
import io.chromesh.io.Input;
import java.io.IOException;

/** Says what a file holds. */
final class InfoCommand implements Command {
  private final InputOptions options;

  InfoCommand(Syntax syntax) {
    options = new InputOptions(syntax);
  }

  @Override
  public Report run(Console console) throws IOException {
    Source source = options.read(console);
    Input input = source.input();
    Facts facts =
        new Facts().add("kind", input.kind().toString()).add("format", input.format().toString());
    if (input.kind() == Input.Kind.MATRIX) {
      facts.add("rows", input.rows()).add("columns", input.columns());
    }
    if (input.topology() instanceof Graph graph) {
      facts
          .add("vertices", graph.size())
          .add("edges", graph.edgeCount())
          .add("maxDegree", graph.maxDegree());
    } else if (input.topology() instanceof Mesh mesh) {
      facts.add("nodes", mesh.nodeCount()).add("elements", mesh.size());
    } else if (input.topology() instanceof Hypergraph nets && input.kind() != Input.Kind.MATRIX) {
      facts
          .add("vertices", nets.size())
          .add("nets", nets.netCount())
          .add("pins", nets.pins().total());
    }
    return facts
        .add("objects", source.topology().size())
        .add("weights", source.topology().weights().isPresent())
        .add("coordinates", source.topology().coordinates().isPresent())
        .addSeconds("read", source.seconds())
        .report(ExitStatus.SUCCESS);
  }
}

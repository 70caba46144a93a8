package io.chromesh.cli;

import io.chromesh.Mesh;
import io.chromesh.Topology;
import io.chromesh.internal.Spelling;
import io.chromesh.io.Format;
import io.chromesh.io.TopologyFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes a member of a {@link Family} to a file. */
final class GenerateCommand implements Command {
  private final Words words;
  private final Argument<Long> seed;
  private final Argument<Path> output;

  GenerateCommand(Syntax syntax) {
    Table kinds = new Table("ll");
    for (Family family : Family.values()) {
      kinds.row(family.usage(), family.summary());
    }
    words = new Words(syntax, "KIND SIZE", kinds.toString().lines().toArray(String[]::new));
    seed = syntax.option("--seed", "N", "Seeds the random kinds.", Converters::wholeNumber);
    output =
        syntax.option(
            "-o --output",
            "OUT",
            "A .graph, .col or .mtx file, or for a mesh .msh, .vtu or .mesh; .gz compresses.",
            Converters::outputPath);
  }

  @Override
  public Report run(Console console) throws IOException {
    List<String> given = words.values();
    if (given.isEmpty()) {
      throw new IllegalArgumentException("missing KIND; see 'chromesh generate --help'");
    }
    Family family = Converters.constant("kind", given.get(0), List.of(Family.values()));
    Path file = output.required();
    Format format = TopologyFile.formatOf(file);

    console.begin("generating");
    Topology topology = family.generate(given.subList(1, given.size()), seed.orElse(0L));
    console.begin("writing");
    TopologyFile.write(file, topology);
    Facts facts =
        new Facts().add("family", Spelling.label(family)).add("format", format.toString());
    if (topology instanceof Mesh mesh) {
      facts.add("nodes", mesh.nodeCount()).add("elements", mesh.size());
    } else {
      facts.add("vertices", topology.size()).add("edges", topology.graph().edgeCount());
    }
    return facts.report(ExitStatus.SUCCESS);
  }
}

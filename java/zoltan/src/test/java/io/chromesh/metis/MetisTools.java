package io.chromesh.metis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Topology;
import io.chromesh.Vectors;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;

/** METIS's own programs and example files, as the oracle. They work in a scratch directory. */
record MetisTools(Path directory) {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/libmetis-dev/examples/graphs");

  /** Runs a command in which the file is called {@code input}, and returns a file that it wrote. */
  Path run(Topology input, String command, String output) throws IOException, InterruptedException {
    return run(format(input), command, output);
  }

  /** The same for the text of a file. A comma in the command is a space within one word. */
  Path run(String input, String command, String output) throws IOException, InterruptedException {
    String[] words =
        Arrays.stream(command.strip().split(" +"))
            .map(word -> word.replace(',', ' '))
            .toArray(String[]::new);
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, words[0]))),
        "needs the Debian package metis");
    Files.writeString(directory.resolve("input"), input);
    Process tool =
        new ProcessBuilder(words).directory(directory.toFile()).redirectErrorStream(true).start();
    String log = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(tool.waitFor()).as(log).isZero();
    assertThat(directory.resolve(output)).as(log).exists();
    return directory.resolve(output);
  }

  static Path example(String name) {
    assumeTrue(Files.exists(EXAMPLES.resolve(name)), "needs the examples of libmetis-doc");
    return EXAMPLES.resolve(name);
  }

  static int[] numbers(Path file) throws IOException {
    return Files.readAllLines(file).stream().mapToInt(Integer::parseInt).toArray();
  }

  /** The lists of an unweighted graph or mesh file. */
  static int[][] lists(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.split("\\s+"))
                    .filter(word -> !word.isEmpty())
                    .mapToInt(word -> Integer.parseInt(word) - 1)
                    .toArray())
        .toArray(int[][]::new);
  }

  static String format(Topology topology) {
    Vectors weights = topology.weights().orElse(null);
    int constraints = weights == null ? 0 : weights.dimension();
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    IndexLists lists;
    Vectors edgeWeights = null;
    if (topology instanceof Mesh mesh) {
      lists = mesh.elements();
      lines.add(mesh.size() + " " + constraints);
    } else {
      Graph graph = topology.graph();
      lists = graph.neighbors();
      edgeWeights = graph.edgeWeights().orElse(null);
      int format = (weights == null ? 0 : 10) + (edgeWeights == null ? 0 : 1);
      lines.add(graph.size() + " " + graph.edgeCount() + " " + format + " " + constraints);
    }
    for (int i = 0; i < lists.size(); i++) {
      StringJoiner line = new StringJoiner(" ");
      for (int c = 0; c < constraints; c++) {
        line.add(String.valueOf((int) weights.get(i, c)));
      }
      for (int k = lists.start(i); k < lists.end(i); k++) {
        line.add(lists.get(k) + 1 + (edgeWeights == null ? "" : " " + (int) edgeWeights.get(k, 0)));
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}

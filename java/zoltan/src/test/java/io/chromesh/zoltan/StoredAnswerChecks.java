package io.chromesh.zoltan;

import static io.chromesh.zoltan.Slice.RANK;
import static io.chromesh.zoltan.Slice.RANKS;
import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.mpi.Communicator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The answers that Zoltan's test suite stores for its 5 by 5 grid, with that suite's settings. */
class StoredAnswerChecks {
  private static final int OBJECTS = 25;
  private static final int ID = 0;
  private static final int COLOR = 2;

  private final Path corpus = Path.of(System.getenv("CHROMESH_CORPUS"));
  private final int first = RANK * OBJECTS / RANKS.size();
  private final int count = (RANK + 1) * OBJECTS / RANKS.size() - first;

  void distance1() throws IOException {
    for (String name : List.of("color", "color-orderB", "color-orderU")) {
      assertColors(name, "ZOLTAN");
      assertColors(name, "JAVA");
    }
  }

  void distance2() throws IOException {
    assertColors("color-dist2", "ZOLTAN");
    if (RANKS.size() == 1) {
      assertColors("color-dist2", "JAVA");
    } else {
      assertColors("color-partialdist2", "ZOLTAN");
    }
  }

  void rcb() throws IOException {
    try (Zoltan zoltan = configured("rcb").setParam("LB_METHOD", "RCB")) {
      LoadBalance balance = zoltan.partition();
      IntStream staying =
          IntStream.range(0, count)
              .filter(i -> balance.partition().partOf(i) == RANK)
              .map(i -> first + i + 1);
      IntStream arriving = balance.imports().stream().mapToInt(move -> (int) move.globalId());
      assertThat(IntStream.concat(staying, arriving).toArray())
          .containsExactlyInAnyOrder(answer("rcb", ID));
    }
  }

  private void assertColors(String name, String colorer) throws IOException {
    long[] ids = Arrays.stream(answer(name, ID)).asLongStream().toArray();
    assertThat(configured(name).setParam("COLORING_PACKAGE", colorer).color(ids))
        .as(name + " by " + colorer)
        .isNotEmpty()
        .isEqualTo(answer(name, COLOR));
  }

  private Zoltan configured(String name) throws IOException {
    double[][] lists = rows("graphs/simple.graph");
    double[][] points = rows("graphs/simple.coords");
    Zoltan zoltan =
        Zoltan.create(Communicator.world())
            .setNumObjFn(() -> count)
            .setObjListFn((ids, locals, dim, weights) -> Arrays.setAll(ids, i -> first + i + 1))
            .setNumEdgesFn((id, local) -> lists[(int) id].length)
            .setEdgeListFn(
                (id, local, ids, procs, dim, weights) ->
                    Arrays.setAll(ids, k -> (long) lists[(int) id][k]))
            .setNumGeomFn(() -> points[0].length)
            .setGeomFn((id, local, xy) -> Arrays.setAll(xy, k -> points[(int) id - 1][k]));
    for (String line : Files.readAllLines(corpus.resolve("zoltan-answers/zdrive.inp." + name))) {
      String[] words = line.split("=", -1);
      if (words[0].startsWith("Zoltan Parameters") && words.length == 3) {
        zoltan.setParam(words[1], words[2]);
      }
    }
    return zoltan;
  }

  private int[] answer(String name, int column) throws IOException {
    return Arrays.stream(rows("zoltan-answers/simple.%s.%d.%d".formatted(name, RANKS.size(), RANK)))
        .mapToInt(row -> (int) row[column])
        .toArray();
  }

  /** The lines of a file that hold only numbers. */
  private double[][] rows(String file) throws IOException {
    return Files.readAllLines(corpus.resolve(file)).stream()
        .filter(line -> line.matches("\\s*[-.\\d][-.\\d\\s]*"))
        .map(line -> Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble))
        .map(numbers -> numbers.toArray())
        .toArray(double[][]::new);
  }
}

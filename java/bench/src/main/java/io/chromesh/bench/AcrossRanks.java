package io.chromesh.bench;

import io.chromesh.Problem;
import io.chromesh.bench.RankProgram.Work;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The stencil on two ranks: Java beside {@code Zoltan_Color}, and ranks beside threads. */
final class AcrossRanks {
  private static final int WARMING_CALLS = 6;

  private AcrossRanks() {}

  static void report() throws IOException {
    try (Race race = new Race(Workload.STENCIL.load(), Problem.DISTANCE_1);
        Launch ranks = new Launch(2, 1, race.graphFile());
        Launch threads = new Launch(1, 2, race.graphFile())) {
      for (Work work : Work.values()) {
        race.add(ranks.contender(work));
        if (work.isJava()) {
          race.add(threads.contender(work));
        }
      }
      Map<String, Race.Row> rows = race.run();
      double whole = race.seconds(ranks.label(Work.ZOLTAN));
      double kernel = race.seconds(ranks.label(Work.ZOLTAN_KERNEL));
      Table.header(
          "Contender", "Colors", "ms (quartiles)", "Speed over Zoltan_Color", "Over its kernel");
      rows.forEach(
          (name, row) -> {
            double seconds = row.seconds.median();
            Table.row(name, row.colors, row.seconds, whole / seconds, kernel / seconds);
          });
    }
  }

  /** One {@code mpirun} of {@link RankProgram}, which sleeps between requests. */
  private static final class Launch implements AutoCloseable {
    private final String shape;
    private final Path colorFile = Files.createTempFile(Workspace.directory(), "ranks", ".colors");
    private final Process process;
    private final BufferedReader answers;

    Launch(int ranks, int threads, Path graphFile) throws IOException {
      shape = ranks + " × " + threads;
      List<String> command =
          new ArrayList<>(List.of("mpirun", "--oversubscribe", "--bind-to", "none"));
      command.addAll(List.of("--mca", "btl", "self,vader", "--mca", "pml", "ob1"));
      command.addAll(List.of("-np", "" + ranks, "env"));
      command.addAll(
          Workspace.java(RankProgram.class, "" + graphFile, "" + colorFile, "" + threads));
      // Each call leaves much garbage, and an unbounded heap would keep touching new pages.
      command.add(command.indexOf("-cp"), "-Xmx2g");
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
      builder.environment().put("OMPI_ALLOW_RUN_AS_ROOT", "1");
      builder.environment().put("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
      builder.environment().put("OMPI_MCA_oob_tcp_if_include", "lo");
      process = builder.start();
      answers = process.inputReader();
    }

    String label(Work work) {
      return work.title + ", ranks × threads " + shape;
    }

    Contender contender(Work work) throws IOException {
      for (int call = 0; work.isJava() && call < WARMING_CALLS; call++) {
        ask(work.name());
      }
      return new Contender() {
        @Override
        public Map<String, Double> run() throws IOException {
          return Map.of(label(work), Double.valueOf(ask(work.name())));
        }

        @Override
        public int[] colors() throws IOException {
          ask(RankProgram.SAVE);
          return IntFiles.read(colorFile);
        }
      };
    }

    @Override
    public void close() throws IOException {
      process.getOutputStream().close();
      process.onExit().join();
      Files.delete(colorFile);
    }

    private String ask(String request) throws IOException {
      process.outputWriter().append(request).append('\n').flush();
      String answer = answers.readLine();
      if (answer == null) {
        throw new IOException("the ranks ended without an answer to " + request);
      }
      return answer;
    }
  }
}

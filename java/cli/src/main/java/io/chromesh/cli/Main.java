package io.chromesh.cli;

import io.chromesh.color.Colorer;
import io.chromesh.internal.Spelling;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/** Runs one command, prints its result, and turns any failure into a message and a status. */
public final class Main {
  private Main() {}

  /** Runs the command line and exits. */
  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    System.exit(Cluster.isLaunched() ? runAsRank(words) : runOnStandardStreams(words));
  }

  private static int runAsRank(List<String> words) {
    try {
      if (!Cluster.isLeader()) {
        return Cluster.serve(() -> colorersOf(words));
      }
      int status = runOnStandardStreams(words);
      Cluster.dismiss(status);
      return status;
    } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
      return explain(thrown, new Console(System.out, System.err, false), System.err);
    }
  }

  static int runOnStandardStreams(List<String> words) {
    return run(words, System.out, System.err, ProgressLine.standardErrorIsTerminal());
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    return run(arguments, out, err, false);
  }

  private static int run(
      List<String> arguments, PrintStream out, PrintStream err, boolean terminal) {
    Console console = new Console(out, err, terminal);
    try {
      ExitStatus status = dispatch(arguments, console);
      console.checkWritten();
      return status.code();
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError thrown) {
      return explain(thrown, console, err);
    }
  }

  private static int explain(Throwable thrown, Console console, PrintStream err) {
    Failure failure = Failure.of(thrown);
    console.endProgress();
    console.error(failure.message());
    traceIfAsked(thrown, err);
    return failure.status().code();
  }

  static void traceIfAsked(Throwable thrown, PrintStream err) {
    if (System.getenv("CHROMESH_DEBUG") != null) {
      thrown.printStackTrace(err);
    }
  }

  private static List<Colorer> colorersOf(List<String> arguments) {
    List<String> rest = new ArrayList<>(arguments);
    Verb verb = Verb.named(removeCommand(rest));
    Syntax syntax = verb.syntax();
    Command command = verb.declare(syntax);
    syntax.parse(rest);
    return command.colorers();
  }

  /** The command is the first word, or follows {@code --json}. */
  private static String removeCommand(List<String> words) {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("name a command; 'chromesh --help' lists them");
    }
    return words.remove(words.size() > 1 && words.get(0).equals("--json") ? 1 : 0);
  }

  private static ExitStatus dispatch(List<String> arguments, Console console) throws IOException {
    List<String> rest = new ArrayList<>(arguments);
    String word = removeCommand(rest);
    switch (word) {
      case "-h", "--help", "help" ->
          console.print(rest.isEmpty() ? overview() : Verb.named(rest.get(0)).help());
      case "-V", "--version" -> console.print("chromesh " + version() + "\n");
      default -> {
        return execute(Verb.named(word), rest, console);
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static ExitStatus execute(Verb verb, List<String> arguments, Console console)
      throws IOException {
    Syntax syntax = verb.syntax();
    Command command = verb.declare(syntax);
    syntax.parse(arguments);
    if (syntax.wantsHelp()) {
      console.print(syntax.help());
      return ExitStatus.SUCCESS;
    }
    Report report = command.run(console);
    console.print(syntax.wantsJson() ? report.json().toString() + "\n" : report.text());
    return report.status();
  }

  private static String overview() {
    CommandSpec spec = CommandSpec.create().name("chromesh");
    spec.usageMessage()
        .customSynopsis("chromesh COMMAND [OPTIONS]")
        .description("Partitions and colors meshes, graphs, hypergraphs and sparse matrices.")
        .footer(
            "%nExample:%n  chromesh " + Verb.COMPARE.example(),
            "%n'chromesh COMMAND --help' describes a command. Every command takes --json.");
    for (Verb verb : Verb.values()) {
      spec.addSubcommand(Spelling.label(verb), verb.syntax().spec());
    }
    return new CommandLine(spec).getUsageMessage(Ansi.OFF);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}

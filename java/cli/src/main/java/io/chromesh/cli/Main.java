package io.chromesh.cli;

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
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    Console console = new Console(out, err);
    try {
      ExitStatus status = dispatch(arguments, console);
      console.checkWritten();
      return status.code();
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError thrown) {
      Failure failure = Failure.of(thrown);
      console.error(failure.message());
      if (System.getenv("CHROMESH_DEBUG") != null) {
        thrown.printStackTrace(err);
      }
      return failure.status().code();
    }
  }

  private static ExitStatus dispatch(List<String> arguments, Console console) throws IOException {
    List<String> rest = new ArrayList<>(arguments);
    int first = rest.size() > 1 && rest.get(0).equals("--json") ? 1 : 0;
    if (rest.isEmpty()) {
      throw new IllegalArgumentException("name a command; 'chromesh --help' lists them");
    }
    String word = rest.remove(first);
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

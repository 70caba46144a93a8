package io.chromesh.cli;

import java.io.IOException;
import java.io.PrintStream;

/** Standard output for results, and standard error for everything else. */
final class Console {
  private final PrintStream out;
  private final PrintStream err;

  Console(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  void print(String result) {
    out.print(result);
  }

  /** A print stream keeps quiet about a full disk until it is asked. */
  void checkWritten() throws IOException {
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }

  void warn(String message) {
    error("warning: " + message);
  }

  /** Prints one line. Messages quote files, whose control characters must not reach a terminal. */
  void error(String message) {
    err.println("chromesh: " + message.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?"));
  }
}

package io.chromesh.cli;

import io.chromesh.Progress;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output for results, and standard error for everything else. */
final class Console {
  /** What starts each line on standard error. */
  static final String PREFIX = "chromesh: ";

  private final PrintStream out;
  private final PrintStream err;
  private final @Nullable ProgressLine progress;

  /** Shows progress if {@code err} is a terminal. */
  Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.progress = terminal ? ProgressLine.startOn(err) : null;
  }

  /** Names the step that is starting, such as "reading". */
  void begin(String step) {
    if (progress != null) {
      progress.begin(step);
    }
  }

  /** Hears how far the current step has come, if that can be shown. */
  Optional<Progress> listener() {
    ProgressLine line = progress;
    return line == null
        ? Optional.empty()
        : Optional.of((stage, done, total) -> line.advance(done, total));
  }

  void endProgress() {
    if (progress != null) {
      progress.end();
    }
  }

  void print(String result) {
    endProgress();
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
    String line = PREFIX + message.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
    if (progress == null) {
      err.println(line);
    } else {
      progress.println(line);
    }
  }
}

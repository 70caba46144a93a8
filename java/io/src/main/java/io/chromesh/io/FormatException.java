package io.chromesh.io;

import java.io.IOException;
import java.nio.file.Path;

/** A file is damaged, inconsistent or too large. The message reads {@code file:line: cause}. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;

  FormatException(Path file, long line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
    this.file = file.toString();
    this.line = line;
  }

  /** The file at fault, which may be one that the given file includes or lies beside. */
  public Path file() {
    return Path.of(file);
  }

  /** The line at fault, from 1, or 0 if the fault lies in no single line. */
  public long line() {
    return line;
  }
}

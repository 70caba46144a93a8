package io.chromesh.cli;

import io.chromesh.UnavailableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** What the user is told when a command throws. */
record Failure(String message, ExitStatus status) {
  /** A failure that a child process has already put into words. */
  static final class Relayed extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final ExitStatus status;

    Relayed(String message, ExitStatus status) {
      super(message);
      this.status = status;
    }
  }

  static Failure of(Throwable thrown) {
    if (thrown instanceof Relayed relayed) {
      return new Failure(messageOf(thrown), relayed.status);
    }
    if (thrown instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return of(unchecked.getCause());
    }
    if (thrown instanceof UnavailableException) {
      return new Failure(messageOf(thrown), ExitStatus.UNAVAILABLE);
    }
    if (thrown instanceof IOException || thrown instanceof IllegalArgumentException) {
      return new Failure(messageOf(thrown), ExitStatus.BAD_INPUT);
    }
    // Another thread's error arrives as a cause, and another rank's as text.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause.toString().contains(OutOfMemoryError.class.getName())) {
        return new Failure(outOfMemory(messageOf(cause)), ExitStatus.BAD_INPUT);
      }
    }
    return new Failure(
        "internal error: " + thrown + "; CHROMESH_DEBUG=1 shows where", ExitStatus.INTERNAL_ERROR);
  }

  private static String messageOf(Throwable thrown) {
    // These two say nothing but the file's name.
    if (thrown instanceof FileSystemException failure && failure.getReason() == null) {
      if (failure instanceof NoSuchFileException) {
        return failure.getFile() + ": no such file or directory";
      }
      if (failure instanceof AccessDeniedException) {
        return failure.getFile() + ": permission denied";
      }
    }
    return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
  }

  private static String outOfMemory(String cause) {
    if (cause.contains("direct buffer")) {
      return "out of memory for messages; raise the limit, as in"
          + " JAVA_OPTS=-XX:MaxDirectMemorySize=8g";
    }
    if (!cause.contains("heap") && !cause.contains("GC overhead")) {
      return "out of memory: " + cause;
    }
    if (cause.startsWith("on rank ")) {
      return "out of memory %s; raise the limit of its heap, as in JAVA_OPTS=-Xmx8g"
          .formatted(cause.substring(0, cause.indexOf(':')));
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long gigabytes = Math.max(1, (2 * megabytes + 1023) / 1024);
    return "out of memory in a heap of %s MB; raise the limit, as in JAVA_OPTS=-Xmx%sg"
        .formatted(megabytes, gigabytes);
  }
}

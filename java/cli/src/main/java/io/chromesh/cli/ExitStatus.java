package io.chromesh.cli;

/** How a run ended. */
enum ExitStatus {
  SUCCESS(0),
  CONFLICT(1),
  BAD_INPUT(2),
  UNAVAILABLE(3),

  /** A fault in Chromesh itself. The number is EX_SOFTWARE of sysexits.h. */
  INTERNAL_ERROR(70);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  static ExitStatus ofVerification(boolean valid) {
    return valid ? SUCCESS : CONFLICT;
  }

  int code() {
    return code;
  }
}

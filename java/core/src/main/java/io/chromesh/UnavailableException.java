package io.chromesh;

/** A native library or a device is missing. The message says which, and what to install. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports what is missing. */
  public UnavailableException(String message) {
    super(message);
  }

  /** Reports what is missing, and the failure that showed it. */
  public UnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}

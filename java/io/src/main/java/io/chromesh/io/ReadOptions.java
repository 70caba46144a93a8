package io.chromesh.io;

import io.chromesh.Progress;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable settings for {@link Input#read(Path, ReadOptions)}. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, null);

  final @Nullable Format format;
  final @Nullable Progress progress;

  private ReadOptions(@Nullable Format format, @Nullable Progress progress) {
    this.format = format;
    this.progress = progress;
  }

  /** Recognizes the format, and reports no progress. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Reads the file in this format, whatever its name and content suggest. */
  public ReadOptions withFormat(Format chosen) {
    return new ReadOptions(Objects.requireNonNull(chosen), progress);
  }

  /** Reports the bytes read so far as the stage {@code read}, unless the file is a pipe. */
  public ReadOptions withProgress(Progress listener) {
    return new ReadOptions(format, Objects.requireNonNull(listener));
  }
}

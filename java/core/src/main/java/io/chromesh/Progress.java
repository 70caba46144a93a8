package io.chromesh;

/** Hears how far a long job has come. It is called on the thread that started the job. */
@FunctionalInterface
public interface Progress {
  /** Reports that {@code done} of the {@code total} units of a stage are finished. */
  void report(String stage, long done, long total);
}

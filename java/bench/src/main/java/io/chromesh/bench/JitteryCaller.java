package io.chromesh.bench;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * A thread that delays its workers at random. All through a coloring, every worker asks whether the
 * caller was interrupted, so the answer is a place to stall them with no hook in the library.
 */
final class JitteryCaller extends Thread {
  private static final int ONE_IN = 16;
  private static final int LONGEST_NANOS = 100_000;

  JitteryCaller(Runnable work) {
    super(work, "jittery-caller");
    setDaemon(true);
  }

  @Override
  public boolean isInterrupted() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    if (random.nextInt(ONE_IN) == 0 && Thread.currentThread().getName().startsWith("chromesh")) {
      LockSupport.parkNanos(random.nextInt(LONGEST_NANOS));
    }
    return super.isInterrupted();
  }
}

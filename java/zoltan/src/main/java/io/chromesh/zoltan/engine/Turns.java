package io.chromesh.zoltan.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Zoltan keeps its parameter tables and its generator in static variables, so calls take turns. */
final class Turns {
  private static final ReentrantLock LOCK = new ReentrantLock();
  private static final int LONGEST_TRY_MILLIS = 20;

  private Turns() {}

  /**
   * Runs a call once it is the turn of this thread on every rank, and no rank has failed. A rank
   * gives its turn back while another has to wait, or two threads could block each other for ever.
   */
  static <T> T take(Group group, Supplier<T> call) {
    while (true) {
      boolean held = tryLock();
      try {
        if (!group.any(!held)) {
          return call.get();
        }
      } finally {
        if (held) {
          LOCK.unlock();
        }
      }
    }
  }

  /** For cleaning up, which an interruption must not prevent. */
  static void takeUninterruptibly(Runnable call) {
    LOCK.lock();
    try {
      call.run();
    } finally {
      LOCK.unlock();
    }
  }

  private static boolean tryLock() {
    try {
      int millis = 1 + ThreadLocalRandom.current().nextInt(LONGEST_TRY_MILLIS);
      return LOCK.tryLock(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}

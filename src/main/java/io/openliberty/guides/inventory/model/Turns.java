package io.openliberty.guides.inventory.model;

import io.openliberty.guides.inventory.model.ProblemException.Kind;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Queueing for something scarce. */
public final class Turns {
  private static final int PATIENCE_SECONDS = 30;

  private Turns() {}

  /** Takes a permit, which the caller must release, or gives up with a 503. */
  public static void await(Semaphore turns, String waiting) {
    try {
      if (turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    throw new ProblemException(
        Kind.UNAVAILABLE, "Too many " + waiting + " are waiting. Try again shortly.");
  }
}

package io.openliberty.guides.inventory.client;

import io.openliberty.guides.inventory.model.Limits;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads behind fetches and scans. They exist only while there is work. */
public final class Threads implements AutoCloseable {
  private final ExecutorService workers;
  private final ThreadPoolExecutor scans;
  private final ScheduledThreadPoolExecutor timer;

  public Threads(ThreadFactory factory) {
    workers = Executors.newCachedThreadPool(factory);
    scans =
        new ThreadPoolExecutor(
            Limits.SCAN_FETCHES,
            Limits.SCAN_FETCHES,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(Limits.SCAN_QUEUE),
            factory);
    scans.allowCoreThreadTimeOut(true);
    timer = new ScheduledThreadPoolExecutor(1, factory);
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Starts each task at once. The limit on fetches bounds them. */
  public Executor workers() {
    return workers;
  }

  /** The queue that the hosts of all scans share. */
  public Executor scans() {
    return scans;
  }

  /** Runs a task on a worker later, unless it is cancelled before. */
  Future<?> after(long millis, Runnable task) {
    Runnable onWorker = () -> CompletableFuture.runAsync(task, workers);
    return timer.schedule(onWorker, millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    List.of(scans, timer, workers).forEach(ExecutorService::shutdownNow);
  }
}

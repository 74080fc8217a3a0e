package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.client.Threads;
import io.openliberty.guides.inventory.model.FailedHost;
import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import io.openliberty.guides.inventory.model.ReachedHost;
import io.openliberty.guides.inventory.model.ScanResult;
import io.openliberty.guides.inventory.model.ScanResults;
import io.openliberty.guides.inventory.model.SystemData;
import io.opentelemetry.context.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Visits many hosts concurrently. One host's failure is only that host's result. */
public final class HostScanner {
  /** What a scan keeps in memory. Further results are read back from the store as they are sent. */
  private static final long KEPT_BYTES = 2 * 1024 * 1024;

  private static final int BYTES_PER_PROPERTY = 128;

  private final InventoryManager manager;
  private final Threads threads;

  HostScanner(InventoryManager manager, Threads threads) {
    this.manager = manager;
    this.threads = threads;
  }

  /** Yields a result for each hostname, in order. A host that is named twice is visited once. */
  public CompletionStage<ScanResults> scan(List<String> hostnames) {
    manager.requireDatabase();
    AtomicLong kept = new AtomicLong();
    Map<Hostname, CompletableFuture<Supplier<ScanResult>>> visits = new HashMap<>();
    List<CompletableFuture<Supplier<ScanResult>>> results = new ArrayList<>();
    for (String typed : hostnames) {
      try {
        results.add(visits.computeIfAbsent(manager.hostname(typed), host -> queue(host, kept)));
      } catch (ProblemException problem) {
        results.add(CompletableFuture.completedFuture(() -> FailedHost.of(typed, problem)));
      }
    }
    // On a worker, since the same thread then sends the answer, to a caller who may be slow.
    return CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
        .thenApplyAsync(
            done -> new ScanResults(results.stream().map(result -> result.join().get())),
            threads.workers());
  }

  private CompletableFuture<Supplier<ScanResult>> queue(Hostname host, AtomicLong kept) {
    try {
      // The wrapping keeps a scan's fetches in the trace of its request.
      return CompletableFuture.supplyAsync(
          () -> visit(host, kept), Context.taskWrapping(threads.scans()));
    } catch (RejectedExecutionException full) {
      throw new ProblemException(
          Kind.UNAVAILABLE, "Too many scans are waiting. Try again shortly.");
    }
  }

  private Supplier<ScanResult> visit(Hostname host, AtomicLong kept) {
    try {
      SystemData system = manager.visitInTurn(host);
      return kept.addAndGet(bytesOf(system)) <= KEPT_BYTES
          ? () -> ReachedHost.of(system)
          : () -> readBack(host);
    } catch (ProblemException problem) {
      return () -> FailedHost.of(host.toString(), problem);
    }
  }

  private ScanResult readBack(Hostname host) {
    return manager
        .find(host)
        .<ScanResult>map(ReachedHost::of)
        .orElseGet(() -> FailedHost.of(host.toString(), InventoryManager.noEntry(host)));
  }

  private static long bytesOf(SystemData system) {
    return system.properties().entrySet().stream()
        .mapToLong(one -> BYTES_PER_PROPERTY + one.getKey().length() + one.getValue().length())
        .sum();
  }
}

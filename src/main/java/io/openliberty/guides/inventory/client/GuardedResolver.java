package io.openliberty.guides.inventory.client;

import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/**
 * Finds a host's allowed addresses. Since a fetch connects to exactly these, a name cannot pass the
 * check with one address and be reached at another.
 */
final class GuardedResolver {
  private final AddressPolicy policy;
  private final Threads threads;

  /** A look-up cannot be interrupted, so it may outlive its fetch, and needs its own limit. */
  private final Semaphore lookUps = new Semaphore(Limits.FETCHES);

  /** Kept for a second, which spares a busy host's fetches the switch to another thread. */
  private final Map<Hostname, CompletableFuture<List<InetAddress>>> recent =
      new ConcurrentHashMap<>();

  GuardedResolver(AddressPolicy policy, Threads threads) {
    this.policy = policy;
    this.threads = threads;
  }

  /** Looks up on another thread, which the fetch can walk away from. */
  CompletableFuture<List<InetAddress>> resolve(Hostname host) {
    return recent.computeIfAbsent(
        host,
        key ->
            CompletableFuture.supplyAsync(() -> allowedAddresses(host), threads.workers())
                .whenComplete((found, failure) -> threads.after(1000, () -> recent.remove(host))));
  }

  private List<InetAddress> allowedAddresses(Hostname host) {
    List<InetAddress> allowed = Stream.of(lookUp(host)).filter(policy::allows).toList();
    if (allowed.isEmpty()) {
      throw new ProblemException(
          Kind.FORBIDDEN,
          "The address of " + host.host() + " is outside inventory.system.allowed.");
    }
    return allowed;
  }

  private InetAddress[] lookUp(Hostname host) {
    if (!lookUps.tryAcquire()) {
      throw new ProblemException(Kind.UNAVAILABLE, "Too many name look-ups are under way.");
    }
    try {
      return InetAddress.getAllByName(host.host());
    } catch (UnknownHostException e) {
      throw new ProblemException(
          Kind.NOT_FOUND, "The name of " + host.authority() + " does not resolve.");
    } finally {
      lookUps.release();
    }
  }
}

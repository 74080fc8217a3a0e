package io.openliberty.guides.inventory.client;

import io.openliberty.guides.inventory.client.FetchObserver.Observation;
import io.openliberty.guides.inventory.json.Body;
import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import io.openliberty.guides.inventory.system.ExposedProperties;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Fetches hosts' properties, a limited number at a time. */
public final class HostFetcher implements AutoCloseable {
  private final Semaphore slots = new Semaphore(Limits.FETCHES);
  private final ExposedProperties exposed;
  private final FetchObserver observer;
  private final Fetch.Means means;

  public HostFetcher(
      AddressPolicy policy,
      Duration timeout,
      ExposedProperties exposed,
      FetchObserver observer,
      Threads threads) {
    this.exposed = exposed;
    this.observer = observer;
    means =
        new Fetch.Means(new GuardedResolver(policy, threads), new HostClient(), timeout, threads);
  }

  /**
   * Fetches at once or not at all: a caller is better off with a quick refusal than in a queue.
   *
   * @param use what to do with the properties, while their memory still counts against the limits
   */
  public <T> T fetchNow(Hostname host, Function<Map<String, String>, T> use) {
    if (!slots.tryAcquire()) {
      String detail = Limits.FETCHES + " fetches are under way already. Try again shortly.";
      throw observer.start(host).failed(new ProblemException(Kind.UNAVAILABLE, detail));
    }
    return fetchInSlot(host, use);
  }

  /** Waits for a free slot. The deadline starts once there is one. */
  public <T> T fetchInTurn(Hostname host, Function<Map<String, String>, T> use) {
    slots.acquireUninterruptibly();
    return fetchInSlot(host, use);
  }

  private <T> T fetchInSlot(Hostname host, Function<Map<String, String>, T> use) {
    Observation observation = observer.start(host);
    try (Body body = reply(host, observation)) {
      return use.apply(properties(host, body, observation));
    } finally {
      slots.release();
    }
  }

  private Body reply(Hostname host, Observation observation) {
    try {
      return new Fetch(means, host, observation.traceHeaders()).await();
    } catch (CompletionException failure) {
      throw observation.failed(blame(host, failure));
    }
  }

  private Map<String, String> properties(Hostname host, Body body, Observation observation) {
    try {
      Map<String, String> properties = body.read(json -> json.properties(exposed::marksJvm));
      if (properties.size() > Limits.PROPERTIES_PER_HOST) {
        throw ProblemException.badRequest(
            "It has more than " + Limits.PROPERTIES_PER_HOST + " properties.");
      }
      observation.reached();
      return properties;
    } catch (RuntimeException failure) {
      throw observation.failed(blame(host, failure));
    }
  }

  /** A bad body is the caller's fault in a request, but the host's here, as is any surprise. */
  private static ProblemException blame(Hostname host, Throwable failure) {
    ProblemException problem =
        ProblemException.within(failure)
            .orElseGet(() -> ProblemException.badRequest("Its reply could not be read."));
    return switch (problem.kind()) {
      case BAD_REQUEST, TOO_LARGE ->
          new ProblemException(
              Kind.BAD_REPLY,
              host.authority() + " did not answer with a properties object. " + problem.detail());
      default -> problem;
    };
  }

  @Override
  public void close() {
    means.client().close();
  }
}

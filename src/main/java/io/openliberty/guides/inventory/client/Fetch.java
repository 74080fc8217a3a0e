package io.openliberty.guides.inventory.client;

import io.openliberty.guides.inventory.json.Body;
import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.hc.client5.http.classic.methods.HttpGet;

/** One host's reply, from the first of its addresses that gives one before the deadline. */
final class Fetch {
  private static final long LONGEST_HEAD_START_MILLIS = 1000;

  /** What all fetches share. */
  record Means(GuardedResolver resolver, HostClient client, Duration timeout, Threads threads) {}

  private final Means means;
  private final Hostname host;
  private final Map<String, String> headers;

  /** Whatever completes this first decides the fetch, and so cancels all the rest. */
  private final CompletableFuture<Body> reply = new CompletableFuture<>();

  private volatile int current;

  Fetch(Means means, Hostname host, Map<String, String> headers) {
    this.means = means;
    this.host = host;
    this.headers = headers;
  }

  Body await() {
    long millis = means.timeout().toMillis();
    after(millis, () -> fail(Kind.TIMEOUT, "%s did not answer in full within " + millis + " ms."));
    try {
      CompletableFuture<List<InetAddress>> addresses = means.resolver().resolve(host);
      CompletableFuture.anyOf(addresses, reply).join();
      askInOrder(addresses.join());
    } catch (RuntimeException failure) {
      reply.completeExceptionally(failure);
    }
    return reply.join();
  }

  private void askInOrder(List<InetAddress> addresses) {
    // A silent address cannot be told from a slow one, so it is not given up, but joined by the
    // next. Those can only win: a failure counts when it is the address's own turn.
    long headStart =
        Math.min(means.timeout().toMillis() / Limits.ADDRESSES_AT_ONCE, LONGEST_HEAD_START_MILLIS);
    for (int i = 1; i < Math.min(addresses.size(), Limits.ADDRESSES_AT_ONCE); i++) {
      int ahead = i;
      after(
          ahead * headStart,
          () -> addresses.stream().skip(current + ahead).limit(1).forEach(this::ask));
    }
    for (int i = 0; i < addresses.size() && !reply.isDone(); i++) {
      current = i;
      ask(addresses.get(i));
    }
    if (!reply.isDone()) {
      fail(Kind.NOT_FOUND, "Nothing listens at %s.");
    }
  }

  private void ask(InetAddress address) {
    HttpGet request = new HttpGet(HostClient.PATH);
    headers.forEach(request::setHeader);
    reply.whenComplete((body, failure) -> request.cancel());
    means.client().exchange(host, address, request).ifPresent(this::offer);
  }

  private void offer(Body body) {
    if (!reply.complete(body)) {
      body.close();
    }
  }

  private void fail(Kind kind, String detail) {
    reply.completeExceptionally(new ProblemException(kind, detail.formatted(host.authority())));
  }

  private void after(long millis, Runnable task) {
    Future<?> waiting = means.threads().after(millis, task);
    reply.whenComplete((body, failure) -> waiting.cancel(false));
  }
}

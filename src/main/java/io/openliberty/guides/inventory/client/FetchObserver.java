package io.openliberty.guides.inventory.client;

import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.ProblemException;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.eclipse.microprofile.metrics.Counter;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.eclipse.microprofile.metrics.MetricUnits;
import org.eclipse.microprofile.metrics.Tag;
import org.eclipse.microprofile.metrics.Timer;

/**
 * Tells operators about fetches: in metrics, in the request's trace and, on failure, in the log.
 */
public final class FetchObserver {
  private static final Logger LOG = Logger.getLogger(HostFetcher.class.getName());

  private static final Metadata COUNT =
      Metadata.builder()
          .withName("inventory.fetches")
          .withDescription("Fetches from hosts")
          .build();
  private static final Metadata DURATION =
      Metadata.builder()
          .withName("inventory.fetch.duration")
          .withDescription("Time that a fetch took")
          .withUnit(MetricUnits.SECONDS)
          .build();

  private record Series(Counter count, Timer duration) {}

  private final MetricRegistry metrics;
  private final OpenTelemetry telemetry;
  private final Tracer tracer;

  /** The only label is the outcome: hostnames would grow without bound. */
  private final Map<String, Series> byOutcome = new ConcurrentHashMap<>();

  public FetchObserver(MetricRegistry metrics, OpenTelemetry telemetry) {
    this.metrics = metrics;
    this.telemetry = telemetry;
    tracer = telemetry.getTracer("inventory");
  }

  private Series register(String outcome) {
    Tag tag = new Tag("outcome", outcome);
    return new Series(metrics.counter(COUNT, tag), metrics.timer(DURATION, tag));
  }

  Observation start(Hostname host) {
    return new Observation(host);
  }

  /** One fetch under way. End it once, as reached or as failed. */
  final class Observation {
    private final long startNanos = System.nanoTime();
    private final Map<String, String> traceHeaders = new HashMap<>();
    private final Hostname host;
    private final Span span;

    private Observation(Hostname host) {
      this.host = host;
      span =
          tracer
              .spanBuilder("GET")
              .setSpanKind(SpanKind.CLIENT)
              .setAttribute("http.request.method", "GET")
              .setAttribute("server.address", host.host())
              .setAttribute("server.port", host.port())
              .setAttribute("url.full", "http://" + host.authority() + HostClient.PATH)
              .startSpan();
      telemetry
          .getPropagators()
          .getTextMapPropagator()
          .inject(
              Context.current().with(span),
              this,
              (self, name, value) -> traceHeaders.put(name, value));
    }

    /** What lets the host continue the trace. Empty while tracing is off. */
    Map<String, String> traceHeaders() {
      return traceHeaders;
    }

    void reached() {
      end("reached", 200);
    }

    ProblemException failed(ProblemException problem) {
      int status = problem.kind().status();
      span.setStatus(StatusCode.ERROR).setAttribute("error.type", String.valueOf(status));
      end(problem.kind().name().toLowerCase(Locale.ROOT), status);
      LOG.warning("Could not fetch " + host + ": " + problem.detail());
      return problem;
    }

    private void end(String outcome, int status) {
      span.setAttribute("http.response.status_code", status).end();
      Series series = byOutcome.computeIfAbsent(outcome, FetchObserver.this::register);
      series.count().inc();
      series.duration().update(Duration.ofNanos(System.nanoTime() - startNanos));
    }
  }
}

package io.openliberty.guides.inventory;

import static java.util.concurrent.TimeUnit.SECONDS;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.ServerErrorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Asks another host, which runs this same service, for its properties. */
@ApplicationScoped
public class SystemClient {

  private static final int SILENCE_SECONDS = 3;
  private static final int VISIT_SECONDS = 5;
  private static final int MAX_REPLY_BYTES = 1024 * 1024;

  Map<String, String> fetchProperties(Host host) {
    var tooLate = new CompletableFuture<Void>();
    // Closing the client hangs up. Closing the response would read to an end that may never come.
    try (SystemApi api =
        RestClientBuilder.newBuilder()
            .baseUri(host.uri())
            .connectTimeout(SILENCE_SECONDS, SECONDS)
            .readTimeout(SILENCE_SECONDS, SECONDS)
            .property("microprofile.rest.client.disable.default.mapper", true)
            .build(SystemApi.class)) {
      // The read timeout ends only a silence, not a reply that trickles in for ever.
      tooLate.completeOnTimeout(null, VISIT_SECONDS, SECONDS).thenRun(api::close);
      var reply = api.getProperties();
      return switch (reply.getStatus()) {
        case 200 -> parse(reply.readEntity(InputStream.class).readNBytes(MAX_REPLY_BYTES));
        case 404 -> throw new NotFoundException(host + " does not run the inventory service.");
        default -> throw new IOException("Unexpected status");
      };
    } catch (IOException | JsonException | ProcessingException | IllegalArgumentException e) {
      Throwable cause = e instanceof ProcessingException ? e.getCause() : e;
      throw explain(host, tooLate.isDone() ? new InterruptedIOException() : cause);
    }
  }

  private static Map<String, String> parse(byte[] body) {
    try (var reader = Json.createReader(new ByteArrayInputStream(body))) {
      var properties = reader.readObject();
      return ExposedProperties.from(key -> properties.getString(key, null));
    }
  }

  private static RuntimeException explain(Host host, Throwable cause) {
    if (cause instanceof UnknownHostException) {
      return new NotFoundException("No host is named " + host.name() + ".");
    }
    if (cause instanceof InterruptedIOException) {
      return new ServerErrorException(host + " did not answer in time.", 504);
    }
    if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
      return new NotFoundException("Nothing answers at " + host + ".");
    }
    return new ServerErrorException(host + " did not send its properties.", 502);
  }
}

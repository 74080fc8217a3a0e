package io.openliberty.guides.inventory;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.ServerErrorException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.Map;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Asks another host, which runs this same service, for its properties. */
@ApplicationScoped
public class SystemClient {

  private static final int TIMEOUT_MILLIS = 3_000;
  private static final int MAX_REPLY_BYTES = 1024 * 1024;

  Map<String, String> fetchProperties(Host host) {
    // Closing the client hangs up. Closing the response would read to an end that may never come.
    try (SystemApi api =
        RestClientBuilder.newBuilder()
            .baseUri(host.uri())
            .connectTimeout(TIMEOUT_MILLIS, MILLISECONDS)
            .readTimeout(TIMEOUT_MILLIS, MILLISECONDS)
            .property("microprofile.rest.client.disable.default.mapper", true)
            .build(SystemApi.class)) {
      Response reply = api.getProperties();
      return switch (reply.getStatus()) {
        case 200 -> read(reply.readEntity(InputStream.class));
        case 404 -> throw new NotFoundException(host + " does not run the inventory service.");
        default -> throw new IOException("Unexpected status");
      };
    } catch (IOException | JsonException | ProcessingException e) {
      throw explain(host, e instanceof ProcessingException ? e.getCause() : e);
    }
  }

  private static Map<String, String> read(InputStream reply) throws IOException {
    // The read timeout ends only a silence, not a reply that trickles in for ever.
    long deadline = System.nanoTime() + MILLISECONDS.toNanos(TIMEOUT_MILLIS);
    var body = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    int length;
    while (body.size() < MAX_REPLY_BYTES && (length = reply.read(chunk)) >= 0) {
      if (System.nanoTime() - deadline > 0) {
        throw new InterruptedIOException();
      }
      body.write(chunk, 0, length);
    }
    try (var reader = Json.createReader(new ByteArrayInputStream(body.toByteArray()))) {
      JsonObject properties = reader.readObject();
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

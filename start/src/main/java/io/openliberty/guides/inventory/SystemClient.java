package io.openliberty.guides.inventory;

import static java.util.concurrent.TimeUnit.SECONDS;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.ServerErrorException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Asks another host, which runs this same service, for its properties. */
@ApplicationScoped
public class SystemClient {

  private static final int SILENCE_SECONDS = 3;
  private static final int VISIT_SECONDS = 5;
  private static final int MAX_BODY_BYTES = 1024 * 1024;

  @Resource ManagedExecutorService executor;

  Map<String, String> fetchProperties(Host host) {
    // Another thread makes the call, so that this one can give up on a response that never ends.
    // Closing the client then closes the connection.
    try (SystemApi api = clientFor(host)) {
      return executor.submit(() -> readProperties(api, host)).get(VISIT_SECONDS, SECONDS);
    } catch (ExecutionException e) {
      throw explain(host, e.getCause());
    } catch (TimeoutException | UnknownHostException e) {
      throw explain(host, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServerErrorException("The service is stopping.", 503);
    }
  }

  private static SystemApi clientFor(Host host) throws UnknownHostException {
    return RestClientBuilder.newBuilder()
        .baseUri(host.uri())
        .connectTimeout(SILENCE_SECONDS, SECONDS)
        .readTimeout(SILENCE_SECONDS, SECONDS)
        // Without this, the client throws on an error status instead of returning it.
        .property("microprofile.rest.client.disable.default.mapper", true)
        .build(SystemApi.class);
  }

  private static Map<String, String> readProperties(SystemApi api, Host host) throws IOException {
    Response response = api.getProperties();
    if (response.getStatus() == 404) {
      throw new NotFoundException(host + " does not run the inventory service.");
    }
    if (response.getStatus() != 200) {
      throw new IOException("The status is " + response.getStatus());
    }
    byte[] body = response.readEntity(InputStream.class).readNBytes(MAX_BODY_BYTES);
    JsonObject properties = Json.createReader(new ByteArrayInputStream(body)).readObject();
    return ExposedProperties.from(key -> properties.getString(key, null));
  }

  /** Turns what went wrong into the error that our own client gets. */
  private static WebApplicationException explain(Host host, Throwable failure) {
    Throwable cause = failure instanceof ProcessingException ? failure.getCause() : failure;
    if (cause instanceof NotFoundException notFound) {
      return notFound;
    }
    if (cause instanceof UnknownHostException) {
      return new NotFoundException("No host is named " + host.name() + ".");
    }
    if (cause instanceof TimeoutException || cause instanceof InterruptedIOException) {
      return new ServerErrorException(host + " did not answer in time.", 504);
    }
    if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
      return new NotFoundException("Nothing answers at " + host + ".");
    }
    return new ServerErrorException(host + " did not send its properties.", 502);
  }
}

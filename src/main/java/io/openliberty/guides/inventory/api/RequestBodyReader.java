package io.openliberty.guides.inventory.api;

import io.openliberty.guides.inventory.json.Body;
import io.openliberty.guides.inventory.json.JsonInput;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ScanRequest;
import io.openliberty.guides.inventory.model.SystemReport;
import io.openliberty.guides.inventory.system.ExposedProperties;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Locale;

/** Reads the two request bodies within the limits. Bean Validation then checks their sizes. */
@Provider
@Consumes(MediaType.APPLICATION_JSON)
public class RequestBodyReader implements MessageBodyReader<Record>, ContainerResponseFilter {
  private static final String OPEN_BODY = Body.class.getName();

  @Inject ExposedProperties exposed;
  @Context HttpServletRequest request;

  @Override
  public boolean isReadable(
      Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
    return type == SystemReport.class || type == ScanRequest.class;
  }

  @Override
  public Record readFrom(
      Class<Record> type,
      Type genericType,
      Annotation[] annotations,
      MediaType mediaType,
      MultivaluedMap<String, String> headers,
      InputStream body) {
    // A foreign web page can send a body without a type; one that says JSON needs CORS consent.
    String declaredType = String.valueOf(headers.getFirst(HttpHeaders.CONTENT_TYPE));
    if (!declaredType.toLowerCase(Locale.ROOT).startsWith(MediaType.APPLICATION_JSON)) {
      throw new NotSupportedException();
    }
    Body received = receive(body, mediaType);
    if (ScanRequest.class.equals(type)) {
      try (received) {
        return received.read(RequestBodyReader::scan);
      }
    }
    // A report needs its memory until it is stored.
    request.setAttribute(OPEN_BODY, received);
    return received.read(this::report);
  }

  @Override
  public void filter(ContainerRequestContext answered, ContainerResponseContext response) {
    if (answered.getProperty(OPEN_BODY) instanceof Body body) {
      body.close();
    }
  }

  private Body receive(InputStream body, MediaType mediaType) {
    String charset = mediaType.getParameters().get(MediaType.CHARSET_PARAMETER);
    try {
      return Body.receive(body, request.getContentLengthLong(), charset);
    } catch (IOException e) {
      throw ProblemException.badRequest("The body broke off before its end.");
    }
  }

  private SystemReport report(JsonInput json) {
    return new SystemReport(json.member("properties", () -> json.properties(exposed::marksJvm)));
  }

  private static ScanRequest scan(JsonInput json) {
    return new ScanRequest(
        json.member("hostnames", () -> json.strings("hostnames", Limits.HOSTS_PER_SCAN)));
  }
}

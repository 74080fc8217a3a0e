package com.example.errors;

import static com.example.errors.BadRequests.causes;
import static com.example.errors.BadRequests.ofBody;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.schema.BodySchema;
import com.example.schema.ExactJson;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Map;
import java.util.logging.Logger;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;

/** Lets a body through to its method only if it is small enough, and fits its schema. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class BodyCheck implements ReaderInterceptor {

  private static final Logger LOG = Logger.getLogger(BodyCheck.class.getName());

  @Context Request request;
  @Context UriInfo uri;

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
    String type = body.getMediaType().toString().split(";")[0];
    Class<?> target = body.getType();
    if (type.matches("(?i)multipart/.*") || target == InputStream.class) {
      return body.proceed();
    }
    byte[] bytes = receive(body.getInputStream());
    if (!type.matches("(?i).*json") || target == String.class || target == byte[].class) {
      return read(body, bytes);
    }
    BodySchema schema = BodySchema.of(request.getMethod(), uri, type);
    JsonNode json = parse(bytes);
    if (json.isMissingNode() || json.isNull()) {
      refuseAny(schema.required() ? Map.of("", "is missing") : Map.of());
      return null;
    }
    refuseAny(schema.misfitsOf(json, true));
    body.setMediaType(body.getMediaType().withCharset("UTF-8"));
    try {
      Object value = read(body, json.toString().getBytes(UTF_8));
      if (!schema.isConclusive()) {
        refuseCutNumbers(body, ExactJson.withQuotedNumbers(json));
      }
      return value;
    } catch (RuntimeException e) {
      if (causes(e).anyMatch(DateTimeParseException.class::isInstance)) {
        refuseAny(schema.misfitsOf(json, false));
      }
      // The fault can be the model's, such as a class that JSON-B cannot create.
      LOG.info(("JSON-B refused a body: " + e.getMessage()).replaceAll("\\p{Cntrl}", " "));
      throw ofBody(BadRequests.ruleBehind(e).orElse("The service cannot read this body."));
    }
  }

  private static byte[] receive(InputStream body) {
    try {
      byte[] bytes = body.readNBytes(BodySchema.MAX_BYTES);
      if (body.read() >= 0) {
        throw new ClientErrorException(BodySchema.TOO_LARGE, 413);
      }
      return bytes;
    } catch (IOException e) {
      throw ofBody("The body broke off, or is not encoded as its headers say.");
    }
  }

  private static JsonNode parse(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (!Arrays.equals(text.getBytes(UTF_8), bytes)) {
      throw ofBody("The body is not in UTF-8.");
    }
    try {
      return ExactJson.read(text);
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw ofBody("The body is nested too deep, or has an overlong number or name.");
    } catch (JacksonException e) {
      throw ofBody("The body is not well-formed JSON.");
    }
  }

  /** JSON-B cuts 1.5 or 99999999999 to fit an int, but refuses to if they come in quotes. */
  private static void refuseCutNumbers(ReaderInterceptorContext body, byte[] quoted)
      throws IOException {
    try {
      read(body, quoted);
    } catch (RuntimeException e) {
      if (causes(e).anyMatch(NumberFormatException.class::isInstance)) {
        throw e;
      }
    }
  }

  private static Object read(ReaderInterceptorContext body, byte[] bytes) throws IOException {
    body.setInputStream(new ByteArrayInputStream(bytes));
    return body.proceed();
  }

  private static void refuseAny(Map<String, String> misfits) {
    if (!misfits.isEmpty()) {
      throw BadRequests.ofFields(misfits);
    }
  }
}

package com.example.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.stream.JsonParserFactory;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;

/** Limits the size of each request body, and checks a JSON body before JSON-B reads it. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class BodyCheck implements ReaderInterceptor {

  private static final int MAX_BYTES =
      ConfigProvider.getConfig().getOptionalValue("body.max.bytes", Integer.class).orElse(1 << 20);
  private static final Map<String, ?> LIMITS =
      Map.of("org.eclipse.parsson.maxDepth", 101, "org.eclipse.parsson.rejectDuplicateKeys", true);
  private static final JsonParserFactory PARSERS = Json.createParserFactory(LIMITS);

  @Context Request request;
  @Context UriInfo uri;
  @Context Providers providers;

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext body) {
    try {
      if (body.getType() == InputStream.class
          || body.getMediaType().getType().equalsIgnoreCase("multipart")) {
        return body.proceed();
      }
      byte[] bytes = body.getInputStream().readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new ClientErrorException("The body is larger than " + MAX_BYTES + " bytes.", 413);
      }
      boolean json = body.getMediaType().getSubtype().toLowerCase(Locale.ROOT).contains("json");
      if (!json || body.getType() == String.class || body.getType() == byte[].class) {
        body.setInputStream(new ByteArrayInputStream(bytes));
        return body.proceed();
      }
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      // Some Windows programs start a file with a byte order mark.
      return readJson(body, text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      throw new BadRequestException("The body is not in UTF-8.");
    } catch (IOException e) {
      throw new BadRequestException("The body broke off, or is not encoded as its headers say.");
    }
  }

  private Object readJson(ReaderInterceptorContext body, String text) {
    JsonValue json = parse(text.isBlank() ? "null" : text);
    var documented = ApiDocument.requestBody(request.getMethod(), uri);
    if (json == JsonValue.NULL) {
      if (documented.map(RequestBody::getRequired).orElse(true)) {
        throw new BadRequestException("The body is missing.");
      }
      return null;
    }
    var root = new BodyValue(null, 0, null, json, new ArrayList<>());
    documented.map(RequestBody::getContent).stream()
        .flatMap(content -> content.getMediaTypes().entrySet().stream())
        .filter(it -> MediaType.valueOf(it.getKey()).isCompatible(body.getMediaType()))
        .forEach(it -> root.add(it.getValue().getSchema()));
    // The application can configure JSON-B through a ContextResolver.
    var resolver = providers.getContextResolver(Jsonb.class, body.getMediaType());
    Jsonb jsonb = resolver == null ? BodyReader.JSONB : resolver.getContext(body.getType());
    Object model = new BodyReader(body).read(root, text, jsonb);
    if (text.length() > 10_000) { // A smaller body cannot have enough violations to matter.
      new ViolationLimit().check(model);
    }
    return model;
  }

  private static JsonValue parse(String text) {
    try (var parser = PARSERS.createParser(new StringReader(text))) {
      parser.next();
      JsonValue json = parser.getValue();
      parser.hasNext(); // Throws if more text follows.
      return json;
    } catch (JsonException e) {
      throw new BadRequestException("The body is not well-formed JSON.");
    } catch (RuntimeException e) {
      throw new BadRequestException(
          "The body is nested too deep, repeats a property, or has a vast number.");
    }
  }
}

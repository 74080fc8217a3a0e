package com.example.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonException;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.spi.JsonProvider;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** Limits the size of each request body, and checks a JSON body before JSON-B reads it. */
@Provider
public class BodyCheck implements ReaderInterceptor {

  static final JsonProvider JSON = JsonProvider.provider();
  private static final int MAX_BYTES =
      ConfigProvider.getConfig().getOptionalValue("body.max.bytes", Integer.class).orElse(1 << 20);
  private static final Map<String, ?> LIMITS =
      Map.of("org.eclipse.parsson.maxDepth", 101, "org.eclipse.parsson.rejectDuplicateKeys", true);

  @Context ResourceInfo resource;
  @Context Providers providers;

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext body) {
    String type = body.getMediaType().toString().split(";")[0];
    try {
      if (body.getType() == InputStream.class || type.startsWith("multipart/")) {
        return body.proceed();
      }
      byte[] bytes = body.getInputStream().readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new ClientErrorException("The body is larger than " + MAX_BYTES + " bytes.", 413);
      }
      body.setInputStream(new ByteArrayInputStream(bytes));
      boolean raw = body.getType() == String.class || body.getType() == byte[].class;
      return raw || !type.contains("json") ? body.proceed() : readJson(body, bytes);
    } catch (IOException e) {
      throw new BadRequestException("The body is not in UTF-8, or not encoded as its headers say.");
    }
  }

  private Object readJson(ReaderInterceptorContext body, byte[] bytes) throws IOException {
    String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    text = text.replaceFirst("^\uFEFF", ""); // Some Windows programs start with a byte order mark.
    JsonValue json = text.isBlank() ? JsonValue.NULL : parse(text);
    if (json == JsonValue.NULL) {
      var all = Stream.of(body.getAnnotations(), resource.getResourceMethod().getAnnotations());
      if (all.flatMap(Stream::of).anyMatch(a -> a instanceof RequestBody it && !it.required())) {
        return null;
      }
      throw new BadRequestException("The body is missing.");
    }
    // The application can configure JSON-B through a ContextResolver.
    var resolver = providers.getContextResolver(Jsonb.class, body.getMediaType());
    Jsonb jsonb = resolver == null ? null : resolver.getContext(body.getType());
    Object model = new BodyReader(body, jsonb == null ? BodyReader.JSONB : jsonb).read(json, text);
    // A smaller body cannot have enough violations to matter.
    return bytes.length > 10_000 ? new ViolationLimit().check(model) : model;
  }

  private static JsonValue parse(String text) {
    try (var parser = JSON.createParserFactory(LIMITS).createParser(new StringReader(text))) {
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

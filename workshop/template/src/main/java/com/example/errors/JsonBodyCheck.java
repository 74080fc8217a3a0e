package com.example.errors;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Answers 400 to a JSON body that cannot become the method's parameter. Liberty answers 500. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class JsonBodyCheck implements ReaderInterceptor {

  private static final Set<Class<?>> UNPARSED =
      Set.of(String.class, byte[].class, InputStream.class, Reader.class);
  private static final JsonParserFactory PARSERS = Json.createParserFactory(Map.of());
  private static final Jsonb DEFAULT_JSONB = JsonbBuilder.create();

  @Context Providers providers;

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext request) throws IOException {
    if (!request.getMediaType().getSubtype().toLowerCase(Locale.ROOT).endsWith("json")
        || UNPARSED.contains(request.getType())) {
      return request.proceed();
    }
    JsonValue body = parse(decode(request.getInputStream().readAllBytes()));
    Map<String, String> misfits =
        new Misfits(jsonbFor(request.getType()), request.getGenericType()).in(body);
    if (misfits.containsKey(Misfits.WHOLE_BODY)) {
      throw refusal("The body " + misfits.get(Misfits.WHOLE_BODY) + ".");
    }
    if (!misfits.isEmpty()) {
      throw new BadRequestException(BadRequests.ofFields(misfits));
    }
    // Liberty goes on to read exactly what was checked.
    request.setInputStream(new ByteArrayInputStream(body.toString().getBytes(UTF_8)));
    request.setMediaType(request.getMediaType().withCharset(UTF_8.name()));
    return request.proceed();
  }

  private static String decode(byte[] bytes) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      // Some Windows programs start a file with this byte-order mark.
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw refusal("The body is not in UTF-8.");
    }
  }

  private static JsonValue parse(String text) {
    if (text.isBlank() || text.strip().equals("null")) {
      throw refusal("The body is missing.");
    }
    try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
      parser.next();
      JsonValue value = parser.getValue();
      if (parser.hasNext()) {
        throw new JsonException("More follows the value.");
      }
      return value;
    } catch (RuntimeException e) {
      // Not only JsonException: the parser's limits on nesting and on digits throw others.
      throw refusal("The body is not well-formed JSON.");
    }
  }

  /** The application's own JSON-B settings, if it has any. */
  private Jsonb jsonbFor(Class<?> type) {
    ContextResolver<Jsonb> resolver =
        providers.getContextResolver(Jsonb.class, MediaType.APPLICATION_JSON_TYPE);
    Jsonb own = resolver == null ? null : resolver.getContext(type);
    return own == null ? DEFAULT_JSONB : own;
  }

  private static BadRequestException refusal(String error) {
    return new BadRequestException(BadRequests.ofBody(error));
  }
}

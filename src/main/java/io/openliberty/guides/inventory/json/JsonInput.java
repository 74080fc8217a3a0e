package io.openliberty.guides.inventory.json;

import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.Text;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the few shapes of JSON that the service takes in.
 *
 * <p>JSON-B would be shorter, but it has no bound on depth or size, and its errors name Java
 * classes rather than the sender's mistake. Collections keep one entry more than their limit:
 * enough for the caller to see that they are too large, without holding the rest.
 */
public final class JsonInput {
  private static final JsonParserFactory PARSERS = Json.createParserFactory(Map.of());

  private final JsonParser parser;
  private Event event = Event.VALUE_NULL;
  private int depth;

  private JsonInput(JsonParser parser) {
    this.parser = parser;
  }

  /**
   * Reads a body that is one JSON object.
   *
   * @throws ProblemException naming the cause, and the field or the position
   */
  static <T> T read(byte[] body, @Nullable String charset, Function<JsonInput, T> shape) {
    String text = JsonText.decode(body, charset);
    if (text.isBlank()) {
      throw ProblemException.badRequest("The body is empty, but must be a JSON object.");
    }
    try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
      JsonInput input = new JsonInput(parser);
      try {
        input.advance();
        input.expect(Event.START_OBJECT, "The body must be a JSON object.");
        T value = shape.apply(input);
        if (parser.hasNext()) {
          throw input.malformed();
        }
        return value;
      } catch (JsonException e) {
        throw input.malformed();
      }
    }
  }

  /** Reads one required member of the current object, and skips the others. */
  public <T> T member(String name, Supplier<T> reader) {
    T value = null;
    while (advance() != Event.END_OBJECT) {
      boolean wanted = parser.getString().equals(name);
      advance();
      if (!wanted) {
        skipValue();
      } else if (value == null) {
        value = reader.get();
      } else {
        throw ProblemException.badRequest(name + " appears twice.");
      }
    }
    if (value == null) {
      throw ProblemException.badRequest(name + " is required.");
    }
    return value;
  }

  /**
   * Reads the current value as system properties. A null stands for a property that is not set.
   *
   * @param marksJvm the keys of which there must be one, unless there is no key at all
   */
  public Map<String, String> properties(Predicate<String> marksJvm) {
    expect(Event.START_OBJECT, "properties must be an object.");
    Map<String, String> properties = new HashMap<>();
    String lastKey = null;
    boolean isJvm = false;
    while (advance() != Event.END_OBJECT) {
      String key = Text.requireStorable(parser.getString(), "A key of properties");
      if (key.codePointCount(0, key.length()) > Limits.KEY_LENGTH) {
        throw badProperty(key, "has a key of more than " + Limits.KEY_LENGTH + " characters.");
      }
      lastKey = key;
      isJvm = isJvm || marksJvm.test(key);
      if (advance() == Event.VALUE_NULL) {
        continue;
      }
      String value =
          text().orElseThrow(() -> badProperty(key, "must be text, a number or a boolean."));
      Text.requireStorable(value, "A value of properties");
      if (properties.size() <= Limits.PROPERTIES_PER_HOST && properties.put(key, value) != null) {
        throw badProperty(key, "appears twice.");
      }
    }
    if (lastKey != null && !isJvm) {
      throw ProblemException.badRequest(
          "These are not a JVM's properties: no key, such as "
              + Text.quote(lastKey)
              + ", is exposed or starts with 'java.' or 'os.'.");
    }
    return properties;
  }

  /** Reads the current value as an array of strings. */
  public List<String> strings(String field, int limit) {
    expect(Event.START_ARRAY, field + " must be an array.");
    List<String> strings = new ArrayList<>();
    for (int index = 0; advance() != Event.END_ARRAY; index++) {
      if (event != Event.VALUE_STRING) {
        throw ProblemException.badRequest(field + "[" + index + "] must be a string.");
      }
      if (index <= limit) {
        strings.add(parser.getString());
      }
    }
    return strings;
  }

  private Optional<String> text() {
    return switch (event) {
      // A number is kept as written: version 1.10 is not version 1.1.
      case VALUE_STRING, VALUE_NUMBER -> Optional.of(parser.getString());
      case VALUE_TRUE -> Optional.of("true");
      case VALUE_FALSE -> Optional.of("false");
      default -> Optional.empty();
    };
  }

  private void skipValue() {
    if (event == Event.START_OBJECT || event == Event.START_ARRAY) {
      int inside = depth;
      while (depth >= inside) {
        advance();
      }
    }
  }

  private Event advance() {
    if (!parser.hasNext()) {
      throw malformed();
    }
    event = parser.next();
    if (event == Event.END_OBJECT || event == Event.END_ARRAY) {
      depth--;
    } else if ((event == Event.START_OBJECT || event == Event.START_ARRAY)
        && ++depth > Limits.JSON_DEPTH) {
      throw ProblemException.badRequest(
          "The body is nested more than " + Limits.JSON_DEPTH + " deep.");
    }
    return event;
  }

  private void expect(Event expected, String complaint) {
    if (event != expected) {
      throw ProblemException.badRequest(complaint);
    }
  }

  private static ProblemException badProperty(String key, String complaint) {
    return ProblemException.badRequest("properties[" + Text.quote(key) + "] " + complaint);
  }

  private ProblemException malformed() {
    JsonLocation at = parser.getLocation();
    return ProblemException.badRequest(
        "The body is not valid JSON near line %d, column %d."
            .formatted(at.getLineNumber(), at.getColumnNumber()));
  }
}

package io.openliberty.guides.inventory.store;

import io.openliberty.guides.inventory.system.ExposedProperties;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Converts properties to and from the JSON text in {@code systems.properties}, in their order. */
final class PropertiesColumn {
  /** Kept, because the static methods of {@code Json} search for the provider on every call. */
  private static final JsonProvider JSON = JsonProvider.provider();

  private PropertiesColumn() {}

  static String write(Map<String, String> properties) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text).writeStartObject()) {
      properties.forEach(json::write);
      json.writeEnd();
    }
    return text.toString();
  }

  static Map<String, String> read(String text, ExposedProperties exposed) {
    Map<String, String> properties = new LinkedHashMap<>();
    try (JsonParser parser = JSON.createParser(new StringReader(text))) {
      parser.next();
      while (parser.next() == JsonParser.Event.KEY_NAME) {
        String key = parser.getString();
        parser.next();
        exposed.addTo(properties, key, parser.getString());
      }
    }
    return properties;
  }
}

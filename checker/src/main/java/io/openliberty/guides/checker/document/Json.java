package io.openliberty.guides.checker.document;

import java.util.Locale;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON of any shape without failing. */
public final class Json {
  private Json() {}

  public static Optional<JsonNode> parse(String text) {
    try {
      return Optional.of(JsonMapper.shared().readTree(text)).filter(json -> !json.isMissingNode());
    } catch (JacksonException e) {
      return Optional.empty();
    }
  }

  /** Empty for anything but a string, number or boolean. */
  public static String text(JsonNode json) {
    return json.isValueNode() && !json.isNull() ? json.asString() : "";
  }

  /** In lower case, without parameters. */
  public static String mediaType(String header) {
    return header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  public static boolean isJson(String mediaType) {
    String type = mediaType(mediaType);
    return type.equals("application/json")
        || (type.startsWith("application/") && type.endsWith("+json"));
  }
}

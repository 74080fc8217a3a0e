package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.document.Json;
import org.jboss.jandex.ClassType;

/** Tells, where the bytecode shows it, whether a string is JSON. */
final class TracedStrings {

  private static final TracedValue ANY = new TracedValue.Instance(ClassType.STRING_TYPE);

  private TracedStrings() {}

  static TracedValue constant(String text) {
    if (text.equalsIgnoreCase("Content-Type")) {
      return TracedValue.Simple.CONTENT_TYPE_HEADER;
    }
    return Json.parse(text).isEmpty() && !text.isBlank()
        ? TracedValue.Simple.PLAIN_TEXT
        : startingWith(text);
  }

  /** No JSON starts with a word other than true, false or null. */
  static TracedValue startingWith(String start) {
    if (start.matches("(?s)\\s*(\\{|\\[\\s*[{\"]).*")) {
      return TracedValue.Simple.JSON_TEXT;
    }
    return start.matches("(?s)(?!true|false|null)\\p{L}{2}.*")
        ? TracedValue.Simple.PLAIN_TEXT
        : ANY;
  }

  /** JSON-B's, Gson's, Jackson's and JSON-P's. */
  static boolean isSerializer(String owner, String method) {
    return method.matches("toJson|writeValueAsString")
        || (method.equals("toString") && owner.matches(".*/Json(Object|Array|Node)"));
  }
}

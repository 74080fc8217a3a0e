package com.example.errors;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbException;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.stream.IntStream;

/**
 * Finds the fields of one body that do not fit their Java types. JSON-B has no standard way to say
 * which field it failed on, so each is tried in a body of its own.
 */
final class Misfits {

  static final String WHOLE_BODY = "";

  private static final int MOST_REPORTED = 20;
  private static final Logger LOG = Logger.getLogger(Misfits.class.getName());
  private static final JsonProvider JSON = JsonProvider.provider();

  private final Jsonb jsonb;
  private final Type bodyType;
  private final Map<String, String> found = new TreeMap<>();
  private String firstFailure;

  Misfits(Jsonb jsonb, Type bodyType) {
    this.jsonb = jsonb;
    this.bodyType = bodyType;
  }

  /** Each field's path, such as {@code authors[0].name}, with what it must be. */
  Map<String, String> in(JsonValue body) {
    search(WHOLE_BODY, body, new Expected(bodyType), UnaryOperator.identity());
    if (!found.isEmpty() && firstFailure != null) {
      // The fault can be the model's, such as a class that JSON-B cannot create.
      LOG.info("JSON-B refused a body: " + firstFailure.replaceAll("\\p{Cntrl}", " "));
    }
    return found;
  }

  /** {@code alone} puts a value at this path in an otherwise empty body. */
  private void search(
      String path, JsonValue value, Expected expected, UnaryOperator<JsonValue> alone) {
    if (found.size() >= MOST_REPORTED || fits(alone.apply(value))) {
      return;
    }
    int before = found.size();
    if (value instanceof JsonObject object && fits(alone.apply(JsonValue.EMPTY_JSON_OBJECT))) {
      object.forEach(
          (name, member) ->
              search(
                  path.isEmpty() ? name : path + "." + name,
                  member,
                  expected.member(name),
                  inner -> alone.apply(JSON.createObjectBuilder().add(name, inner).build())));
    } else if (value instanceof JsonArray array && fits(alone.apply(JsonValue.EMPTY_JSON_ARRAY))) {
      for (int i = 0; i < array.size(); i++) {
        search(
            path + "[" + i + "]",
            array.get(i),
            expected.element(),
            inner -> alone.apply(JSON.createArrayBuilder().add(inner).build()));
      }
    } else {
      found.put(path, expected.inWords());
    }
    // If every part fits and the whole can be read, a Set only changed its elements' order.
    if (found.size() == before && readBack(alone.apply(value)).isEmpty()) {
      found.put(path, expected.inWords());
    }
  }

  /** JSON-B reads 5 as "5", 1.5 as 1 and "yes" as false. Writing the result back shows that. */
  private boolean fits(JsonValue body) {
    return readBack(body).filter(read -> alike(body, read, new Expected(bodyType))).isPresent();
  }

  private Optional<JsonValue> readBack(JsonValue body) {
    try {
      String written = jsonb.toJson(jsonb.<Object>fromJson(body.toString(), bodyType));
      return Optional.of(JSON.createReader(new StringReader(written)).readValue());
    } catch (JsonbException e) {
      if (firstFailure == null) {
        firstFailure = e.getMessage();
      }
      return Optional.empty();
    }
  }

  private static boolean alike(JsonValue sent, JsonValue read, Expected expected) {
    if (sent instanceof JsonObject a && read instanceof JsonObject b) {
      return a.keySet().stream()
          .filter(b::containsKey)
          .allMatch(name -> alike(a.get(name), b.get(name), expected.member(name)));
    }
    if (sent instanceof JsonArray a && read instanceof JsonArray b) {
      return IntStream.range(0, Math.min(a.size(), b.size()))
          .allMatch(i -> alike(a.get(i), b.get(i), expected.element()));
    }
    if (sent instanceof JsonNumber a && read instanceof JsonNumber b && b.isIntegral()) {
      return a.bigDecimalValue().compareTo(b.bigDecimalValue()) == 0;
    }
    if (sent instanceof JsonString text && !expected.allows(text.getString())) {
      return false;
    }
    return sent.getValueType() == read.getValueType();
  }
}

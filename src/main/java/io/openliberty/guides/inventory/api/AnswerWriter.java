package io.openliberty.guides.inventory.api;

import io.openliberty.guides.inventory.model.FailedHost;
import io.openliberty.guides.inventory.model.InventoryList;
import io.openliberty.guides.inventory.model.Page;
import io.openliberty.guides.inventory.model.Pagination;
import io.openliberty.guides.inventory.model.ReachedHost;
import io.openliberty.guides.inventory.model.ScanResults;
import io.openliberty.guides.inventory.model.SystemData;
import io.openliberty.guides.inventory.model.ValueCount;
import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the answers that carry properties. Unlike JSON-B it takes one item at a time from a
 * stream, so that a page of any size needs little memory. The contract tests hold it to the model's
 * schemas.
 */
@Provider
@Produces(MediaType.APPLICATION_JSON)
public class AnswerWriter implements MessageBodyWriter<Object> {
  private static final JsonGeneratorFactory GENERATORS = Json.createGeneratorFactory(Map.of());
  private static final Type PROPERTIES = new GenericType<Map<String, String>>() {}.getType();
  private static final List<Class<?>> RECORDS =
      List.of(InventoryList.class, SystemData.class, ScanResults.class, Page.class);

  @Override
  public boolean isWriteable(
      Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
    return RECORDS.contains(type) || PROPERTIES.equals(genericType);
  }

  @Override
  public void writeTo(
      Object answer,
      Class<?> type,
      Type genericType,
      Annotation[] annotations,
      MediaType mediaType,
      MultivaluedMap<String, Object> headers,
      OutputStream body) {
    // Not closed on a failure: half an answer must never end like a whole one.
    JsonGenerator json = GENERATORS.createGenerator(body);
    write(json, answer);
    json.close();
  }

  private static void write(JsonGenerator json, Object value) {
    json.writeStartObject();
    if (value instanceof Map<?, ?> properties) {
      properties.forEach((key, text) -> json.write((String) key, (String) text));
    } else if (value instanceof InventoryList list) {
      array(json, "systems", list.systems()).write("total", list.total());
    } else if (value instanceof SystemData system) {
      json.write("hostname", system.hostname()).write("lastSeen", system.lastSeen().toString());
      write(json.writeKey("properties"), system.properties());
    } else if (value instanceof ScanResults scan) {
      array(json, "results", scan.results());
    } else if (value instanceof ReachedHost host) {
      json.write("hostname", host.hostname()).write("outcome", host.outcome());
      write(json.writeKey("properties"), host.properties());
    } else if (value instanceof FailedHost host) {
      json.write("detail", host.detail()).write("hostname", host.hostname());
      json.write("outcome", host.outcome()).write("status", host.status());
    } else if (value instanceof Page<?> page) {
      write(array(json, "items", page.items()).writeKey("pagination"), page.pagination());
    } else if (value instanceof Pagination at) {
      json.write("limit", at.limit())
          .write("offset", at.offset())
          .write("totalCount", at.totalCount());
    } else if (value instanceof ValueCount count) {
      json.write("count", count.count()).write("value", count.value());
    } else {
      throw new IllegalArgumentException("AnswerWriter does not know " + value.getClass());
    }
    json.writeEnd();
  }

  private static JsonGenerator array(JsonGenerator json, String name, Stream<?> items) {
    json.writeStartArray(name);
    items.forEach(item -> write(json, item));
    return json.writeEnd();
  }
}

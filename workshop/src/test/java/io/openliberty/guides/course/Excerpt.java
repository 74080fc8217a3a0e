package io.openliberty.guides.course;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;

/** A part of a document, as a guide shows it. */
public final class Excerpt {

  private Excerpt() {}

  /** Whether all of the YAML is in the document, at the same place. */
  public static boolean isIn(JsonNode document, String yaml) throws JsonProcessingException {
    return holds(document, new YAMLMapper().readTree(yaml));
  }

  private static boolean holds(JsonNode document, JsonNode excerpt) {
    if (excerpt.isObject()) {
      return excerpt
          .propertyStream()
          .allMatch(part -> holds(document.path(part.getKey()), part.getValue()));
    }
    if (excerpt.isArray()) {
      return excerpt
          .valueStream()
          .allMatch(part -> document.valueStream().anyMatch(item -> holds(item, part)));
    }
    return excerpt.equals(document);
  }
}

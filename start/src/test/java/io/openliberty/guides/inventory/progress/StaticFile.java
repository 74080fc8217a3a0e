package io.openliberty.guides.inventory.progress;

import java.util.Set;
import org.eclipse.microprofile.openapi.OASConfig;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The learner's {@code openapi.yaml}, or {@code .yml} or {@code .json}. */
record StaticFile(Project project, String file) {

  /** What Liberty works out by itself, or what step 3's filter replaces whole. */
  private static final Set<String> THERE_ANYWAY =
      Set.of("openapi", "servers", "type", "format", "in", "required", "$ref");

  /** Whether the document holds something that it would lack without this file. */
  boolean addsTo(Document document) {
    ObjectMapper mapper = file.endsWith(".json") ? new JsonMapper() : new YAMLMapper();
    try {
      return adds(mapper.readTree(project.text(file).replace("\uFEFF", "")), document.root());
    } catch (JacksonException e) {
      return false;
    }
  }

  private boolean adds(JsonNode written, JsonNode live) {
    if (written.isArray()) {
      return written
          .valueStream()
          .anyMatch(item -> live.valueStream().anyMatch(one -> adds(item, one)));
    }
    if (written.isObject()) {
      return written
          .propertyStream()
          .filter(entry -> !THERE_ANYWAY.contains(entry.getKey()))
          .anyMatch(entry -> adds(entry.getValue(), live.path(entry.getKey())));
    }
    String value = written.asString("");
    return !value.isEmpty() && value.equals(live.asString("")) && !codeSaysToo(value);
  }

  private boolean codeSaysToo(String value) {
    return !project.sets(OASConfig.SCAN_DISABLE, "(?i:true)")
        && project.javaMentions('"' + value + '"');
  }
}

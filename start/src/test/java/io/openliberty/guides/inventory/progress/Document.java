package io.openliberty.guides.inventory.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** What {@code /openapi} serves. */
record Document(JsonNode root) {

  static final String VISIT = "/inventory/systems/{hostname}";
  static final String LIST = "/inventory/systems";
  static final String PROPERTIES = "/inventory/properties";

  record Operation(String method, String path, JsonNode node) {

    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  List<Operation> operations() {
    List<Operation> operations = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : root.path("paths").properties()) {
      for (Map.Entry<String, JsonNode> entry : path.getValue().properties()) {
        if (entry.getKey().matches("get|put|post|delete|patch|head|options|trace")) {
          String method = entry.getKey().toUpperCase(Locale.ROOT);
          operations.add(new Operation(method, path.getKey(), entry.getValue()));
        }
      }
    }
    return operations;
  }

  JsonNode get(String path) {
    return root.path("paths").path(path).path("get");
  }

  JsonNode response(String path, String status) {
    return follow(get(path).path("responses").path(status));
  }

  JsonNode bodySchema(String path, String status) {
    return follow(response(path, status).at("/content/application~1json/schema"));
  }

  /** What a {@code $ref} points to, or the node itself if it is no reference. */
  JsonNode follow(JsonNode node) {
    String reference = node.path("$ref").asString("");
    return reference.startsWith("#/") ? root.at(reference.substring(1)) : node;
  }

  static boolean says(JsonNode node, String key) {
    return !node.path(key).asString("").matches("\\s*|Missing description");
  }
}

package io.openliberty.guides.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.util.List;

/** JSON and YAML as trees. */
public final class Trees {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final ObjectMapper YAML =
      new YAMLMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  private Trees() {}

  public static JsonNode json(String text) {
    return read(JSON, text);
  }

  public static JsonNode yaml(String text) {
    return read(YAML, text);
  }

  public static JsonNode of(Object value) {
    return JSON.valueToTree(value);
  }

  /** A unified diff that ignores the order of keys. Empty when the trees are equal. */
  public static String difference(String oldName, JsonNode before, String newName, JsonNode after)
      throws IOException {
    List<String> lines = sortedLines(before);
    return String.join(
        "\n",
        UnifiedDiffUtils.generateUnifiedDiff(
            oldName, newName, lines, DiffUtils.diff(lines, sortedLines(after)), 3));
  }

  private static List<String> sortedLines(JsonNode tree) throws IOException {
    return YAML.writeValueAsString(YAML.treeToValue(tree, Object.class)).lines().toList();
  }

  private static JsonNode read(ObjectMapper mapper, String text) {
    try {
      return mapper.readTree(text);
    } catch (IOException e) {
      throw new AssertionError("Cannot parse: " + text, e);
    }
  }
}

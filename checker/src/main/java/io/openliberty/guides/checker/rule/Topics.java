package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;
import java.util.Map;
import org.jboss.jandex.ClassInfo;

/**
 * What findings of several rules can be about, so that a cause can suppress its effects. A JSON
 * pointer into the document, a file, a setting's key and a name serve as topics as they are.
 */
final class Topics {

  static final String FAILED_BUILD = "the failed build";
  static final String FAILED_START = "the failed start";
  static final String FILTER_EXCEPTION = "an exception in a filter or model reader";
  static final String NO_DOCUMENT = "the missing or empty document";
  static final String NO_OPERATIONS = "the lack of operations";
  static final String STATIC_FILE = "the static file";
  static final String BASE_PATH = "the start of every path";
  static final String PROPERTY_NAMES = "the properties' names";
  static final String SECURITY = "the security schemes";
  static final String SERVER_ERRORS = "responses of 500 and above";

  private Topics() {}

  static String serving(Operation operation) {
    return "serving " + operation;
  }

  static String status(Operation operation, int status) {
    return operation + " returning " + status;
  }

  /** That no schema describes what an operation returns. */
  static String missingSchema(Operation operation) {
    return "the schema of " + operation;
  }

  /** What the code shows of JSON or other text that a method makes by hand. */
  static String textBody(Operation operation) {
    return "the text of " + operation;
  }

  /** The real JSON that a schema describes. */
  static String json(Node schema) {
    return "the JSON of " + schema.pointer();
  }

  /** The real JSON of each of these properties. */
  static List<String> json(Map<String, Node> properties) {
    return properties.values().stream().map(Topics::json).toList();
  }

  /** What JSON-B makes of a class. */
  static String ofClass(ClassInfo type) {
    return "the JSON of " + type;
  }

  /** A part of the static file, as it is written. */
  static String yaml(String pointer) {
    return "the YAML of " + pointer;
  }

  /** An operation, and all that follows from its being wrongly in the document. */
  static List<String> whole(Operation operation) {
    return List.of(serving(operation), operation.node().pointer(), operation.pathItem().pointer());
  }

  /** The operations that a static file only begins, and leaves to annotations to complete. */
  static List<String> unfinishedOperations(RuleContext context) {
    List<Operation> bare = context.endpoints().withoutPrefix();
    return context.document().operations().stream()
        .filter(it -> !it.node().has("responses"))
        .filter(it -> !context.endpoints().serving(it).isEmpty() || bare.contains(it))
        .flatMap(it -> whole(it).stream())
        .toList();
  }
}

package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;
import java.util.stream.Stream;

/** What several checks find things about. {@code Diagnosis} tells causes from effects by these. */
public final class Topics {
  /** Liberty made no document, or an empty one. */
  public static final String EMPTY = "the empty document";

  public static final String START = "the application's start";
  public static final String STATIC_FILE = "the static file";
  public static final String PATHS = "the start of every path";
  public static final String NAMES = "the members' names";
  public static final String SECURITY = "the security schemes";
  public static final String SERVER_ERRORS = "answers of 500 and above";

  private Topics() {}

  public static String serving(Operation operation) {
    return "serving " + operation;
  }

  public static String status(Operation operation, int status) {
    return operation + " answering " + status;
  }

  /** The JSON that a schema describes. */
  public static String json(Node schema) {
    return "the JSON of " + schema.pointer();
  }

  /** The operations that a static file only begins, and leaves to annotations to complete. */
  public static List<String> stubs(RuleContext context) {
    List<Operation> bare = context.endpoints().withoutPrefix();
    return context.document().operations().stream()
        .filter(it -> !it.node().has("responses"))
        .filter(it -> !context.endpoints().serving(it).isEmpty() || bare.contains(it))
        .flatMap(it -> Stream.of(it.node().pointer(), it.pathItem().pointer(), serving(it)))
        .toList();
  }
}

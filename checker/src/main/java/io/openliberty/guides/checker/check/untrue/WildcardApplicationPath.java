package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;

/** An {@code @ApplicationPath} written like a servlet's mapping. */
public final class WildcardApplicationPath {

  private WildcardApplicationPath() {}

  public static List<Finding> find(RuleContext context) {
    Optional<Operation> starred =
        context.document().operations().stream()
            .filter(it -> (it.path() + "/").contains("/*/"))
            .findFirst();
    return context.code().classes().stream()
        .filter(
            type ->
                Annotations.find(type, "ws.rs.ApplicationPath")
                    .filter(path -> Annotations.text(path, "value").endsWith("*"))
                    .isPresent())
        .flatMap(
            type ->
                starred.stream()
                    .map(
                        operation ->
                            Kind.WRONG_BASE_PATH
                                .at(
                                    context.code().place(type),
                                    "Liberty takes the * of @ApplicationPath literally, so the document has paths such as %s."
                                        .formatted(operation.path()),
                                    "Take the * out.")
                                .see("")
                                .suppresses(Topics.PATHS)
                                .suppresses(Topics.stubs(context))))
        .toList();
  }
}

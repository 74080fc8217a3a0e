package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import org.jboss.jandex.Type;

/** Once a method declares any response, Liberty stops adding the one for its result. */
public final class MissingSuccess {
  private static final Kind KIND = new Kind("missing-success", "recipes/responses.adoc#errors");

  private MissingSuccess() {}

  public static List<Finding> find(Facts facts) {
    return facts.endpoints().pairs().entrySet().stream()
        .filter(pair -> hasOnlyErrors(pair.getKey()) && hasResult(pair.getValue()))
        .map(
            pair ->
                KIND.at(
                        facts.origins().of(pair.getKey().node().get("responses").pointer()),
                        "The document gives %s only errors, though %s returns a %s."
                            .formatted(
                                pair.getKey(),
                                pair.getValue(),
                                JsonTypes.display(pair.getValue().returnType())),
                        "Declare the success too, such as @APIResponse(responseCode = \"200\", description = ...).")
                    .about(UnservedOperations.subject(pair.getKey())))
        .toList();
  }

  private static boolean hasOnlyErrors(Operation operation) {
    List<String> statuses = operation.node().get("responses").keys();
    return !statuses.isEmpty() && statuses.stream().allMatch(status -> status.matches("[45].."));
  }

  /** A method without one may well do nothing but refuse. */
  private static boolean hasResult(Route route) {
    Type result = JsonTypes.unwrap(route.returnType());
    return !Annotations.shortName(result.name())
        .matches("void|java.lang.(Void|Object)|ws.rs.core.Response");
  }
}

package io.openliberty.guides.checker.check;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.jandex.Type;

/** A status that is none, or a success that the method's result type rules out. */
public final class WrongStatuses {
  private static final Kind KIND = new Kind("wrong-status", "recipes/responses.adoc#void-post");

  private WrongStatuses() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    for (Operation operation : facts.document().operations()) {
      operation.node().get("responses").children().stream()
          .filter(response -> !response.key().matches("[1-5](\\d\\d|XX|xx)|default|x-.*"))
          .forEach(response -> findings.add(noStatus(facts, operation, response)));
    }
    facts
        .endpoints()
        .pairs()
        .forEach(
            (operation, route) ->
                impossibleSuccess(facts, operation, route)
                    .filter(response -> isDeclared(facts, route, response))
                    .ifPresent(
                        response -> findings.add(neverSent(facts, operation, route, response))));
    return findings;
  }

  /** Liberty guesses 201 for a void POST. No finding, since the author wrote nothing untrue. */
  public static List<String> notes(Facts facts) {
    List<Operation> guessed =
        facts.endpoints().pairs().entrySet().stream()
            .filter(
                pair ->
                    impossibleSuccess(facts, pair.getKey(), pair.getValue())
                        .filter(it -> it.key().equals("201") && isVoid(pair.getValue()))
                        .filter(it -> !isDeclared(facts, pair.getValue(), it))
                        .isPresent())
            .map(Map.Entry::getKey)
            .toList();
    return guessed.isEmpty()
        ? List.of()
        : List.of(
            "A void method answers 204, but the document has 201 for %s. Declare it with @APIResponse(responseCode = \"204\")."
                .formatted(Words.some(guessed)));
  }

  private static Optional<Node> impossibleSuccess(Facts facts, Operation operation, Route route) {
    boolean fixed =
        (isVoid(route) || route.returnsBody(facts.code())) && !maySetStatus(facts.code(), route);
    // A null result is a 204 too.
    if (!fixed
        || operation.response(204).isPresent()
        || (!isVoid(route) && operation.response(200).isPresent())) {
      return Optional.empty();
    }
    return operation.node().get("responses").children().stream()
        .filter(response -> response.key().matches("2\\d\\d"))
        .findFirst();
  }

  private static boolean isVoid(Route route) {
    return route.returnType().kind() == Type.Kind.VOID && !route.answersThroughAParameter();
  }

  /** A resource that holds the servlet's response can answer 200 just by writing to it. */
  private static boolean maySetStatus(Code code, Route route) {
    return code.own(route.method().declaringClass())
            .filter(it -> it.contains("ServletResponse"))
            .isPresent()
        || code.files().stream()
            .filter(
                file ->
                    file.contains("ContainerResponseContext") || file.contains("ServletResponse"))
            .anyMatch(file -> file.contains("setStatus"));
  }

  private static boolean isDeclared(Facts facts, Route route, Node response) {
    return facts.staticFile().filter(file -> file.has(response.pointer())).isPresent()
        || route.method().declaredAnnotations().stream()
            .flatMap(annotation -> Annotations.unpacked(annotation).stream())
            .anyMatch(it -> Annotations.text(it, "responseCode").equals(response.key()));
  }

  private static Finding neverSent(Facts facts, Operation operation, Route route, Node response) {
    int status = isVoid(route) ? 204 : 200;
    return KIND.at(
            facts.origins().of(response.pointer(), response.key()),
            "The document gives %s the status %s, but %s returns %s, and so answers %d."
                .formatted(
                    operation,
                    response.key(),
                    route,
                    JsonTypes.display(route.returnType()),
                    status),
            "Document %d, or return a Response with the status %s."
                .formatted(status, response.key()))
        .about(UnservedOperations.subject(operation));
  }

  private static Finding noStatus(Facts facts, Operation operation, Node response) {
    return KIND.at(
            facts.origins().of(response.pointer(), response.key()),
            "%s has the response code %s, which is no status."
                .formatted(operation, quote(response.key())),
            "Give each response one status such as 404, a range such as 4XX, or default.")
        .about(UnservedOperations.subject(operation));
  }
}

package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Replies;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.Type;

/** A status that is none, or a success that the method never answers. */
public final class WrongStatuses {
  private WrongStatuses() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    for (Operation operation : facts.document().operations()) {
      operation.node().get("responses").children().stream()
          .filter(response -> !response.key().matches("[1-5](\\d\\d|XX)|default|x-.*"))
          .forEach(response -> findings.add(noStatus(facts, operation, response)));
    }
    List<Finding> unsent =
        facts.endpoints().inPairs((operation, route) -> neverSent(facts, operation, route));
    if (!unsent.isEmpty() && !maySetStatus(facts.code().withLibraries())) {
      findings.addAll(unsent);
    }
    return findings;
  }

  private static Finding noStatus(Facts facts, Operation operation, Node response) {
    return Kind.WRONG_STATUS
        .at(
            facts.origins().of(response.pointer(), response.key()),
            "%s has the response code %s, which is no status."
                .formatted(operation, quote(response.key())),
            "Give each response one status such as 404, a range in capitals such as 4XX, or default.")
        .shows(response.pointer(), operation.node().get("responses").pointer());
  }

  private static Optional<Finding> neverSent(Facts facts, Operation operation, Route route) {
    Replies replies = facts.replies(route);
    List<Integer> sent = replies.successes();
    if (!replies.complete() || sent.isEmpty()) {
      return Optional.empty();
    }
    boolean noneListed = sent.stream().allMatch(status -> operation.response(status).isEmpty());
    // A null result is a 204 too, and a class's responses need not all fit each of its methods.
    return operation.node().get("responses").children().stream()
        .filter(it -> it.key().matches("2\\d\\d") && !sent.contains(Integer.valueOf(it.key())))
        .filter(
            it ->
                route.returnsResponse()
                    ? noneListed || isOnTheMethod(route, it)
                    : noneListed && operation.response(204).isEmpty())
        .findFirst()
        .map(response -> explain(facts, operation, route, response, noneListed));
  }

  private static Finding explain(
      Facts facts, Operation operation, Route route, Node response, boolean noneListed) {
    List<Integer> sent = facts.replies(route).successes();
    // Otherwise it is Liberty's guess, and the author wrote nothing untrue.
    boolean declared =
        isOnTheMethod(route, response)
            || facts.staticFile().filter(file -> file.has(response.pointer())).isPresent();
    String fix =
        declared
            ? "Document %s instead, or return a Response with the status %s."
                .formatted(Words.some(sent), response.key())
            : "Declare it with @APIResponse(responseCode = \"%d\", description = ...)."
                .formatted(sent.get(0));
    return Kind.WRONG_STATUS
        .at(
            facts.origins().of(response.pointer(), response.key()),
            "The document gives %s the status %s, but %s answers %s."
                .formatted(operation, response.key(), route, Words.some(sent)),
            noneListed ? fix : "Take out the response that is never sent.")
        .mistakeIf(declared && noneListed && facts.isAllSeen())
        .see(
            route.returnType().kind() == Type.Kind.VOID
                ? "recipes/responses.adoc#void-post"
                : route.returnsResponse() ? "recipes/responses.adoc#response-methods" : "")
        .about(Subjects.serving(operation))
        .shows(
            sent.stream()
                .filter(any -> noneListed)
                .map(it -> Subjects.status(operation, it))
                .toList());
  }

  private static boolean isOnTheMethod(Route route, Node response) {
    return route.method().declaredAnnotations().stream()
        .flatMap(annotation -> Annotations.unpacked(annotation).stream())
        .anyMatch(it -> Annotations.text(it, "responseCode").equals(response.key()));
  }

  /** A filter can change any status, and an interceptor any Response. */
  private static boolean maySetStatus(Code code) {
    return code.any(
        file ->
            file.calls("ContainerResponseContext", "setStatus", "setStatusInfo")
                || (file.calls("HttpServletResponse(Wrapper)?", "setStatus")
                    && !code.isA(file.info(), "servlet.http.HttpServlet"))
                || (file.uses("interceptor.AroundInvoke") && file.uses("ws.rs.core.Response")));
  }
}

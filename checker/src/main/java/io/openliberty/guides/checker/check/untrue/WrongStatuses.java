package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.ReturnedResponses;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.Type;

/** A status that is none, or a success that the method never answers. */
public final class WrongStatuses {
  private WrongStatuses() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    for (Operation operation : context.document().operations()) {
      operation.node().get("responses").children().stream()
          .filter(response -> !response.key().matches("[1-5](\\d\\d|XX)|default|x-.*"))
          .forEach(response -> findings.add(noStatus(context, operation, response)));
    }
    List<Finding> unsent =
        context
            .endpoints()
            .inPairs((operation, endpoint) -> neverSent(context, operation, endpoint));
    if (!unsent.isEmpty() && !maySetStatus(context.code().withLibraries())) {
      findings.addAll(unsent);
    }
    return findings;
  }

  private static Finding noStatus(RuleContext context, Operation operation, Node response) {
    return Kind.WRONG_STATUS
        .at(
            context.origins().of(response.pointer(), response.key()),
            "%s has the response code %s, which is no status."
                .formatted(operation, quote(response.key())),
            "Give each response one status such as 404, a range in capitals such as 4XX, or default.")
        .suppresses(response.pointer(), operation.node().get("responses").pointer());
  }

  private static Optional<Finding> neverSent(
      RuleContext context, Operation operation, Endpoint endpoint) {
    ReturnedResponses returned = context.returned(endpoint);
    List<Integer> sent = returned.successes();
    if (!returned.complete() || sent.isEmpty()) {
      return Optional.empty();
    }
    boolean noneListed = sent.stream().allMatch(status -> operation.response(status).isEmpty());
    // A null result is a 204 too, and a class's responses need not all fit each of its methods.
    return operation.node().get("responses").children().stream()
        .filter(it -> it.key().matches("2\\d\\d") && !sent.contains(Integer.valueOf(it.key())))
        .filter(
            it ->
                endpoint.returnsResponse()
                    ? noneListed || isOnTheMethod(endpoint, it)
                    : noneListed && operation.response(204).isEmpty())
        .findFirst()
        .map(response -> explain(context, operation, endpoint, response, noneListed));
  }

  private static Finding explain(
      RuleContext context,
      Operation operation,
      Endpoint endpoint,
      Node response,
      boolean noneListed) {
    List<Integer> sent = context.returned(endpoint).successes();
    // Otherwise it is Liberty's guess, and the author wrote nothing untrue.
    boolean declared =
        isOnTheMethod(endpoint, response)
            || context.staticFile().filter(file -> file.has(response.pointer())).isPresent();
    String fix =
        declared
            ? "Document %s instead, or return a Response with the status %s."
                .formatted(Text.firstFew(sent), response.key())
            : "Declare it with @APIResponse(responseCode = \"%d\", description = ...)."
                .formatted(sent.get(0));
    return Kind.WRONG_STATUS
        .at(
            context.origins().of(response.pointer(), response.key()),
            "The document gives %s the status %s, but %s answers %s."
                .formatted(operation, response.key(), endpoint, Text.firstFew(sent)),
            noneListed ? fix : "Take out the response that is never sent.")
        .mistakeIf(declared && noneListed && context.seesAllClasses())
        .see(
            endpoint.returnType().kind() == Type.Kind.VOID
                ? "recipes/responses.adoc#void-post"
                : endpoint.returnsResponse() ? "recipes/responses.adoc#response-methods" : "")
        .about(Topics.serving(operation))
        .suppresses(
            sent.stream()
                .filter(any -> noneListed)
                .map(it -> Topics.status(operation, it))
                .toList());
  }

  private static boolean isOnTheMethod(Endpoint endpoint, Node response) {
    return endpoint.method().declaredAnnotations().stream()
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

package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;

@RuleInfo(
    name = "wrong-status",
    level = Level.MISTAKE,
    otherLevelIf = "Liberty guessed the status, or another documented success is right",
    summary = "A documented status is invalid, or is a success that the method never returns.",
    explanation = "@APIResponse doesn't set the status.",
    recipe = "recipes/responses.adoc#response-methods")
final class WrongStatus extends OperationRule {

  @Override
  void check() {
    super.check();
    if (!findings.isEmpty() && maySetStatus(code.withLibraries())) {
      findings.clear();
    }
    for (Operation operation : document.operations()) {
      for (Node response : operation.responses().children()) {
        if (!response.key().matches("[1-5](\\d\\d|XX)|default|x-.*")) {
          report(origin(response, response.key()))
              .cause(
                  "%s has the response code %s, which is no status.",
                  operation, quote(response.key()))
              .fix(
                  "Give each response one status such as 404, a range in capitals such as 4XX, or default.")
              .suppresses(response.pointer(), operation.responses().pointer());
        }
      }
    }
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    List<Integer> sent = context.returned(endpoint).successes();
    if (!context.returned(endpoint).complete() || sent.isEmpty()) {
      return;
    }
    boolean noneListed = sent.stream().allMatch(status -> operation.response(status).isEmpty());
    for (Node response : operation.responses().children()) {
      // A null result is a 204 too, and a class's responses need not all fit each of its methods.
      boolean unexplained =
          endpoint.returnsResponse()
              ? noneListed || isOnTheMethod(endpoint, response)
              : noneListed && operation.response(204).isEmpty();
      if (unexplained
          && response.key().matches("2\\d\\d")
          && !sent.contains(Integer.valueOf(response.key()))) {
        report(operation, endpoint, response, noneListed);
        return;
      }
    }
  }

  private void report(Operation operation, Endpoint endpoint, Node response, boolean noneListed) {
    List<Integer> sent = context.returned(endpoint).successes();
    // Otherwise it is Liberty's guess, and the author wrote nothing untrue.
    boolean declared = isOnTheMethod(endpoint, response) || context.isInStaticFile(response);
    FindingDraft finding =
        report(origin(response, response.key()))
            .cause(
                "The document gives %s the status %s, but %s returns %s.",
                operation, response.key(), endpoint, sent)
            .hintIf(!declared || !noneListed || !context.seesAllClasses())
            .about(Topics.serving(operation));
    if (!noneListed) {
      finding.fix("Take out the response that is never sent.");
      return;
    }
    sent.forEach(status -> finding.suppresses(Topics.status(operation, status)));
    if (declared) {
      finding.fix("Document %s instead of %s.", sent, response.key());
      finding.orChangeService("Return a Response with the status %s.", response.key());
    } else {
      finding.fix("Add @APIResponse(responseCode = \"%d\", description = ...).", sent.get(0));
    }
  }

  private static boolean isOnTheMethod(Endpoint endpoint, Node response) {
    return Annotations.unpacked(endpoint.method().declaredAnnotations()).stream()
        .anyMatch(it -> Annotations.text(it, "responseCode").equals(response.key()));
  }

  /** A filter can change any status, and an interceptor any Response. */
  private static boolean maySetStatus(Code all) {
    return all.any(
        file ->
            file.calls("ContainerResponseContext", "setStatus(Info)?")
                || (file.calls("HttpServletResponse(Wrapper)?", "setStatus")
                    && !all.isA(file.info(), "servlet.http.HttpServlet"))
                || (file.uses("interceptor.AroundInvoke") && file.uses("ws.rs.core.Response")));
  }
}

package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.Call;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.Optional;

@RuleInfo(
    name = "undocumented-answer",
    level = Level.MISTAKE,
    otherLevelIf = "the request failed, or only the schema is missing",
    summary = "A real response has an undocumented status, media type or JSON body.",
    explanation = "Only --call finds this.",
    needs = Needs.CALLS)
final class UndocumentedResponse extends Rule {

  @Override
  void check() {
    context.calls().all().forEach(this::check);
  }

  private void check(Call call) {
    Operation operation = call.operation();
    int status = call.response().status();
    Optional<Node> content =
        operation.response(status).map(it -> document.follow(it).get("content"));
    if (content.isEmpty()) {
      // OpenAPI asks for the success, and only for the errors that are known.
      report(origin(operation.responses()))
          .cause("%s, which the document does not list.", call)
          .fix(
              "Add @APIResponse(responseCode = \"%d\"), or correct the parameters' examples.",
              status)
          .hintIf(status >= 300)
          .about(Topics.serving(operation), Topics.status(operation, status));
    } else if (!content.get().keys().isEmpty()
        && call.media().isEmpty()
        && !call.response().body().isEmpty()) {
      String sent = call.response().mediaType();
      report(origin(operation.responses()))
          .cause("%s with %s, where the document has %s.", call, quote(sent), content.get().keys())
          .fix("Document it, with @Content(mediaType = %s).", quote(sent))
          .orChangeService("Send the documented media type.")
          .hintIf(status >= 300)
          .about(status < 500 ? content.get().pointer() : Topics.SERVER_ERRORS);
    } else if (status < 300 && call.isJson() && call.schema().isEmpty()) {
      report(origin(operation.responses()))
          .cause("%s with JSON that no schema describes.", call)
          .fix(MissingSchema.FIX)
          .asHint()
          .about(Topics.missingSchema(operation), Topics.textBody(operation));
    }
  }
}

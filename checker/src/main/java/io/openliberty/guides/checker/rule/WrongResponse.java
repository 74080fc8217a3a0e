package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.Call;
import io.openliberty.guides.checker.document.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

@RuleInfo(
    name = "wrong-answer",
    level = Level.MISTAKE,
    otherLevelIf = "the body is plain text, or only shares no property with its schema",
    summary = "A real response violates its schema, or lacks a required header.",
    explanation = "Only --call finds this.",
    needs = Needs.CALLS)
final class WrongResponse extends Rule {

  @Override
  void check() {
    for (Call call : context.calls().all()) {
      Optional<Node> response =
          call.operation().response(call.response().status()).map(document::follow);
      response.ifPresent(it -> checkHeaders(call, it));
      if (response.isPresent() && call.isPlainText(document)) {
        reportPlainText(call);
      }
      Set<String> seen = new HashSet<>();
      call.problems().stream()
          .filter(it -> seen.add(it.schema().pointer()))
          .forEach(it -> report(call, it));
    }
  }

  private void checkHeaders(Call call, Node response) {
    for (Node header : response.get("headers").children()) {
      boolean sent = call.response().headers().contains(header.key().toLowerCase(Locale.ROOT));
      if (!sent && document.follow(header).text("required").equals("true")) {
        report(call)
            .cause("%s without the header %s, which the document requires.", call, header.key())
            .fix("Take required out of the header's description.")
            .orChangeService("Send the header.");
      }
    }
  }

  private void reportPlainText(Call call) {
    List<String> documented = call.schema().map(document::types).orElse(List.of());
    report(call)
        .cause("%s as JSON, but its body is plain text, not JSON.", call)
        .fix(WrongMediaType.SEND_AS_TEXT)
        .fixChangesService()
        .hintIf(call.schema().isEmpty() || documented.equals(List.of("string")))
        .suppresses(Topics.textBody(call.operation()));
  }

  private void report(Call call, Call.Problem problem) {
    Node schema = problem.schema();
    boolean string =
        call.schema().equals(Optional.of(schema))
            && document.types(schema).equals(List.of("string"));
    FindingDraft finding =
        report(call).about(Topics.json(schema), Topics.json(document.follow(schema)));
    finding.cause("%s with a body that differs from its schema: %s.", call, problem.text());
    if (string) {
      finding.fix(
          "Liberty documents a String as a string, whatever it holds. " + MissingSchema.FIX);
      finding.suppresses(Topics.textBody(call.operation()));
    } else {
      finding.fix("Correct the schema at %s.", schema);
      finding.orChangeService("Make the method send what the schema describes.");
    }
    if (problem.kind() == Call.Kind.OTHER_NAME) {
      finding.about(Topics.PROPERTY_NAMES).recipe("recipes/json.adoc#member-names");
    } else if (problem.kind() == Call.Kind.UNRELATED) {
      finding.asHint().about(Topics.PROPERTY_NAMES).about(Topics.json(document.properties(schema)));
    }
  }

  private FindingDraft report(Call call) {
    return report(origin(call.operation().responses()))
        .about(call.response().status() < 500 ? List.of() : List.of(Topics.SERVER_ERRORS));
  }
}

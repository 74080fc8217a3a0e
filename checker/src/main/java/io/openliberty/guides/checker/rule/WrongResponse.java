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
        report(
                call,
                "without the header %s, which the document requires.".formatted(header.key()),
                "Take required out of the header's description.")
            .orChangeService("Send the header.");
      }
    }
  }

  private void reportPlainText(Call call) {
    List<String> documented = call.schema().map(document::types).orElse(List.of());
    report(
            call,
            "as " + call.response().mediaType() + ", but its body is plain text, not JSON.",
            WrongMediaType.SEND_AS_TEXT)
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
        report(
                call,
                "with a body that differs from its schema: " + problem.text() + ".",
                string
                    ? "Liberty documents a String as a string, whatever it holds. "
                        + MissingSchema.FIX
                    : "Correct the schema at " + schema + ".")
            .about(Topics.json(schema), Topics.json(document.follow(schema)));
    if (string) {
      finding.suppresses(Topics.textBody(call.operation()));
    } else {
      finding.orChangeService("Make the method send what the schema describes.");
    }
    if (problem.kind() == Call.Kind.OTHER_NAME) {
      finding.about(Topics.PROPERTY_NAMES).recipe("recipes/json.adoc#member-names");
    } else if (problem.kind() == Call.Kind.UNRELATED) {
      finding
          .asHint()
          .about(Topics.PROPERTY_NAMES)
          .about(document.properties(schema).values().stream().map(Topics::json).toList());
    }
  }

  private FindingDraft report(Call call, String problem, String fix) {
    return report(origin(call.operation().responses()))
        .cause("%s %s", call, problem)
        .fix(fix)
        .about(call.response().status() < 500 ? List.of() : List.of(Topics.SERVER_ERRORS));
  }
}

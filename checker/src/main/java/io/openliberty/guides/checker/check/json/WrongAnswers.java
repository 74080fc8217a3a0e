package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.check.omitted.MissingSchemas;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Call;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Answers of the running server that the document does not allow. */
public final class WrongAnswers {
  private final Facts facts;
  private final Call call;
  private final String answered;

  private WrongAnswers(Facts facts, Call call) {
    this.facts = facts;
    this.call = call;
    answered = "GET %s answered %d".formatted(call.target(), call.answer().status());
  }

  public static List<Finding> find(Facts facts) {
    return facts.calls().answers().stream()
        .flatMap(
            call ->
                new WrongAnswers(facts, call)
                    .check()
                    .map(
                        it -> call.answer().status() < 500 ? it : it.about(Subjects.SERVER_ERRORS)))
        .toList();
  }

  private Stream<Finding> check() {
    Operation operation = call.operation();
    int status = call.answer().status();
    Optional<Node> response = operation.response(status).map(facts.document()::follow);
    if (response.isEmpty()) {
      // OpenAPI asks for the success, and only for the errors that are known.
      return Stream.of(
          Kind.UNDOCUMENTED_ANSWER
              .at(
                  place(),
                  answered + ", which the document does not list.",
                  "Add @APIResponse(responseCode = \"%d\"), or correct the code or the example."
                      .formatted(status))
              .mistakeIf(status < 300)
              .about(Subjects.serving(operation), Subjects.status(operation, status)));
    }
    Set<String> seen = new HashSet<>();
    return Stream.of(
            headers(response.get()),
            content(response.get()).stream(),
            call.flaws().stream().filter(it -> seen.add(it.schema().pointer())).map(this::explain))
        .flatMap(it -> it);
  }

  private Place place() {
    return facts.origins().of(call.operation().node().get("responses").pointer());
  }

  private Stream<Finding> headers(Node response) {
    return response.get("headers").children().stream()
        .filter(header -> facts.document().follow(header).text("required").equals("true"))
        .map(Node::key)
        .filter(name -> !call.answer().headers().contains(name.toLowerCase(Locale.ROOT)))
        .map(
            name ->
                Kind.WRONG_ANSWER.at(
                    place(),
                    "%s without the header %s, which the document requires."
                        .formatted(answered, name),
                    "Send the header %s, or take required out of its description."
                        .formatted(name)));
  }

  private Optional<Finding> content(Node response) {
    Node content = response.get("content");
    boolean success = call.answer().status() < 300;
    if (!content.keys().isEmpty() && call.media().isEmpty() && !call.answer().body().isEmpty()) {
      return Optional.of(
          Kind.UNDOCUMENTED_ANSWER
              .at(
                  place(),
                  "%s with %s, where the document has %s."
                      .formatted(
                          answered, quote(call.answer().mediaType()), Words.some(content.keys())),
                  "Make @Produces and the mediaType of @Content agree.")
              .mistakeIf(success)
              .about(content.pointer()));
    }
    return success && call.isJson() && call.schema().isEmpty()
        ? Optional.of(
            Kind.UNDOCUMENTED_ANSWER
                .at(place(), answered + " with JSON that no schema describes.", MissingSchemas.FIX)
                .asHint()
                .about(
                    facts.endpoints().routes(call.operation()).stream()
                        .map(it -> MissingSchemas.subject(it.method()))
                        .toList()))
        : Optional.empty();
  }

  private Finding explain(Call.Flaw flaw) {
    Document document = facts.document();
    boolean text =
        document.types(flaw.schema()).equals(List.of("string"))
            && call.schema().filter(flaw.schema()::equals).isPresent();
    String fix =
        flaw.sort() == Call.Sort.NO_JSON
            ? "Give the method @Produces(MediaType.TEXT_PLAIN)."
            : text
                ? "Liberty documents a String as a string, whatever it holds. " + MissingSchemas.FIX
                : "Correct %s, or what the method sends.".formatted(flaw.schema());
    Finding finding =
        Kind.WRONG_ANSWER
            .at(
                place(),
                "%s with a body that differs from its schema: %s.".formatted(answered, flaw.text()),
                fix)
            .mistakeIf(flaw.sort() != Call.Sort.NO_JSON)
            .about(Subjects.json(flaw.schema()), Subjects.json(document.follow(flaw.schema())));
    return flaw.sort() == Call.Sort.OTHER_NAME
        ? finding.about(Subjects.NAMES).see("recipes/json.adoc#member-names")
        : finding;
  }
}

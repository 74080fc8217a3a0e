package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.Call;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.check.omitted.MissingSchemas;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Answers of the running server that the document does not allow. */
public final class WrongAnswers {
  private final RuleContext context;
  private final Call call;
  private final String answered;

  private WrongAnswers(RuleContext context, Call call) {
    this.context = context;
    this.call = call;
    answered = "GET %s answered %d".formatted(call.target(), call.answer().status());
  }

  public static List<Finding> find(RuleContext context) {
    return context.calls().answers().stream()
        .flatMap(
            call ->
                new WrongAnswers(context, call)
                    .check()
                    .map(it -> call.answer().status() < 500 ? it : it.about(Topics.SERVER_ERRORS)))
        .toList();
  }

  private Stream<Finding> check() {
    Operation operation = call.operation();
    int status = call.answer().status();
    Optional<Node> response = operation.response(status).map(context.document()::follow);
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
              .about(Topics.serving(operation), Topics.status(operation, status)));
    }
    Set<String> seen = new HashSet<>();
    return Stream.of(
            headers(response.get()),
            content(response.get()).stream(),
            call.problems().stream()
                .filter(it -> seen.add(it.schema().pointer()))
                .map(this::explain))
        .flatMap(it -> it);
  }

  private Place place() {
    return context.origins().of(call.operation().node().get("responses").pointer());
  }

  private Stream<Finding> headers(Node response) {
    return response.get("headers").children().stream()
        .filter(header -> context.document().follow(header).text("required").equals("true"))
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
                          answered,
                          quote(call.answer().mediaType()),
                          Text.firstFew(content.keys())),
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
                    context.endpoints().serving(call.operation()).stream()
                        .map(it -> MissingSchemas.subject(it.method()))
                        .toList()))
        : Optional.empty();
  }

  private Finding explain(Call.Problem problem) {
    Document document = context.document();
    boolean text =
        document.types(problem.schema()).equals(List.of("string"))
            && call.schema().filter(problem.schema()::equals).isPresent();
    String fix =
        problem.sort() == Call.Sort.NO_JSON
            ? "Give the method @Produces(MediaType.TEXT_PLAIN)."
            : text
                ? "Liberty documents a String as a string, whatever it holds. " + MissingSchemas.FIX
                : "Correct %s, or what the method sends.".formatted(problem.schema());
    Finding finding =
        Kind.WRONG_ANSWER
            .at(
                place(),
                "%s with a body that differs from its schema: %s."
                    .formatted(answered, problem.text()),
                fix)
            .mistakeIf(problem.sort() != Call.Sort.NO_JSON)
            .about(Topics.json(problem.schema()), Topics.json(document.follow(problem.schema())));
    return problem.sort() == Call.Sort.OTHER_NAME
        ? finding.about(Topics.NAMES).see("recipes/json.adoc#member-names")
        : finding;
  }
}

package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Words;
import java.util.List;
import java.util.Map;
import org.jboss.jandex.Type;

/** Where no annotation gives the status, Liberty guesses one. It is wrong for a void POST. */
public final class GuessedStatuses {
  private GuessedStatuses() {}

  /** No finding, since the author has written nothing untrue, and a filter may set the status. */
  public static List<String> notes(Facts facts) {
    List<Operation> guessed =
        facts.endpoints().pairs().entrySet().stream()
            .filter(pair -> pair.getValue().returnType().kind() == Type.Kind.VOID)
            .filter(
                pair ->
                    !pair.getValue()
                        .method()
                        .toString()
                        .matches(".*(AsyncResponse|ServletResponse|SseEventSink).*"))
            .map(Map.Entry::getKey)
            .filter(
                it ->
                    it.node().get("responses").has("201") && !it.node().get("responses").has("204"))
            .toList();
    return guessed.isEmpty()
        ? List.of()
        : List.of(
            "A void method answers 204, but the document has 201 for %s. Declare it with @APIResponse(responseCode = \"204\")."
                .formatted(Words.some(guessed)));
  }
}

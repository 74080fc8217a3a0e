package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.jandex.MethodParameterInfo;

/** A parameter that {@code @Parameter} gives another name than the code reads. */
public final class WrongParameters {
  private WrongParameters() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<Operation, Route> pair : facts.endpoints().pairs().entrySet()) {
      for (MethodParameterInfo parameter : pair.getValue().method().parameters()) {
        for (String in : List.of("Query", "Header", "Cookie")) {
          check(facts, pair.getKey(), parameter, in).ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private static Optional<Finding> check(
      Facts facts, Operation operation, MethodParameterInfo parameter, String in) {
    String read =
        Annotations.find(parameter, "ws.rs." + in + "Param")
            .map(it -> Annotations.text(it, "value"))
            .orElse("");
    String name =
        Annotations.find(parameter, "parameters.Parameter")
            .map(it -> Annotations.text(it, "name"))
            .orElse("");
    if (read.isEmpty()
        || name.isEmpty()
        || (in.equals("Header") ? name.equalsIgnoreCase(read) : name.equals(read))) {
      return Optional.empty();
    }
    return facts.document().parameters(operation).stream()
        .filter(it -> it.text("name").equals(name) && it.text("in").equalsIgnoreCase(in))
        .findFirst()
        .map(
            it ->
                "The document gives %s the %s parameter %s, but the code reads %s."
                    .formatted(operation, it.text("in"), quote(name), quote(read)))
        .map(
            cause ->
                Kind.WRONG_PARAMETER.at(
                    facts.code().place(parameter),
                    cause,
                    "Take name out of @Parameter, or make the two names the same."))
        .map(finding -> finding.shows(operation.node().pointer() + "/parameters"));
  }
}

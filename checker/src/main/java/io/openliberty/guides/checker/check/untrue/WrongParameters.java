package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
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

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<Operation, Endpoint> pair : context.endpoints().pairs().entrySet()) {
      for (MethodParameterInfo parameter : pair.getValue().method().parameters()) {
        for (String in : List.of("Query", "Header", "Cookie")) {
          check(context, pair.getKey(), parameter, in).ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, MethodParameterInfo parameter, String in) {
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
    return context.document().parameters(operation).stream()
        .filter(it -> it.text("name").equals(name) && it.text("in").equalsIgnoreCase(in))
        .findFirst()
        .map(
            it ->
                "The document gives %s the %s parameter %s, but the code reads %s."
                    .formatted(operation, it.text("in"), quote(name), quote(read)))
        .map(
            cause ->
                Kind.WRONG_PARAMETER.at(
                    context.code().place(parameter),
                    cause,
                    "Take name out of @Parameter, or make the two names the same."))
        .map(finding -> finding.suppresses(operation.node().pointer() + "/parameters"));
  }
}

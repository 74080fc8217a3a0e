package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Words.quote;
import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jboss.jandex.MethodParameterInfo;

/** A parameter that the document has under another name than the code reads. */
public final class WrongParameters {
  private static final Map<String, String> PLACES =
      new TreeMap<>(
          Map.of(
              "query",
              "ws.rs.QueryParam",
              "header",
              "ws.rs.HeaderParam",
              "cookie",
              "ws.rs.CookieParam"));

  private WrongParameters() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    facts
        .endpoints()
        .pairs()
        .forEach(
            (operation, route) ->
                PLACES.keySet().forEach(in -> findings.addAll(check(facts, operation, route, in))));
    return findings;
  }

  private static List<Finding> check(Facts facts, Operation operation, Route route, String in) {
    List<Node> documented =
        facts.document().parameters(operation).stream()
            .filter(it -> it.text("in").equals(in))
            .toList();
    Set<String> names = documented.stream().map(it -> fold(it.text("name"), in)).collect(toSet());
    Map<String, MethodParameterInfo> read = new LinkedHashMap<>();
    for (MethodParameterInfo parameter : route.method().parameters()) {
      Annotations.find(parameter, String.valueOf(PLACES.get(in)))
          .ifPresent(it -> read.put(Annotations.text(it, "value"), parameter));
    }
    List<Finding> findings = new ArrayList<>();
    for (Node parameter : documented) {
      String name = parameter.text("name");
      if (read.keySet().stream().anyMatch(it -> fold(it, in).equals(fold(name, in)))) {
        continue;
      }
      // Filters and beans read parameters too, so it counts only if another was plainly meant.
      for (Map.Entry<String, MethodParameterInfo> other : read.entrySet()) {
        boolean renamed =
            Annotations.find(other.getValue(), "parameters.Parameter")
                .filter(it -> Annotations.text(it, "name").equals(name))
                .isPresent();
        boolean misspelt =
            Words.meant(name, List.of(other.getKey())).isPresent()
                && !facts
                    .code()
                    .any(
                        file ->
                            file.texts().contains(name)
                                && !file.info().equals(route.method().declaringClass()))
                && (!names.contains(fold(other.getKey(), in))
                    || !parameter.has("schema")
                    || facts
                        .staticFile()
                        .filter(it -> it.root().at(operation.node().pointer()).says(name))
                        .isPresent());
        if (renamed || misspelt) {
          findings.add(
              Kind.WRONG_PARAMETER
                  .at(
                      renamed
                          ? facts.code().place(route.method())
                          : facts.origins().of(operation.node().pointer() + "/parameters", name),
                      "The document gives %s the %s parameter %s, but the code reads %s."
                          .formatted(operation, in, quote(name), quote(other.getKey())),
                      renamed
                          ? "Take name out of @Parameter, or make the two names the same."
                          : "Change it to " + other.getKey())
                  .mistakeIf(renamed)
                  .shows(operation.node().pointer() + "/parameters"));
        }
      }
    }
    return findings;
  }

  private static String fold(String name, String in) {
    return in.equals("header") ? name.toLowerCase(Locale.ROOT) : name;
  }
}

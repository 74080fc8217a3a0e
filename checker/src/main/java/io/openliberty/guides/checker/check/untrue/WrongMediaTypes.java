package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A documented media type that {@code @Consumes} or {@code @Produces} rules out. */
public final class WrongMediaTypes {

  private WrongMediaTypes() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    facts
        .endpoints()
        .pairs()
        .forEach(
            (operation, route) -> {
              check(facts, operation, route, "Consumes", operation.node().get("requestBody"))
                  .ifPresent(findings::add);
              // A Response can have any type.
              if (route.returnsBody(facts.code()) && !facts.binding().mayWrapBodies()) {
                check(facts, operation, route, "Produces", operation.node().at("/responses/200"))
                    .ifPresent(findings::add);
              }
            });
    return findings;
  }

  private static Optional<Finding> check(
      Facts facts, Operation operation, Route route, String annotation, Node body) {
    List<String> declared = route.mediaTypes(annotation);
    Node content = facts.document().follow(body).get("content");
    return content.keys().stream()
        .filter(type -> !declared.isEmpty() && declared.stream().noneMatch(it -> overlap(it, type)))
        .findFirst()
        .map(
            type ->
                Kind.WRONG_MEDIA_TYPE
                    .at(
                        facts.origins().of(body.pointer(), type),
                        "The document gives %s the media type %s, but %s has @%s for %s."
                            .formatted(operation, type, route, annotation, Words.some(declared)),
                        "Make the two agree. A @Content without a mediaType takes that of @%s."
                            .formatted(annotation))
                    .shows(content.pointer()));
  }

  private static boolean overlap(String one, String other) {
    return covers(one, other) || covers(other, one);
  }

  private static boolean covers(String range, String type) {
    return Json.mediaType(type)
        .matches(Pattern.quote(Json.mediaType(range)).replace("*", "\\E.*\\Q"));
  }
}

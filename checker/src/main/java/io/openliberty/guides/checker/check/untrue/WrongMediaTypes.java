package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A documented media type that {@code @Consumes} or {@code @Produces} rules out. */
public final class WrongMediaTypes {

  private WrongMediaTypes() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    context
        .endpoints()
        .pairs()
        .forEach(
            (operation, endpoint) -> {
              check(context, operation, endpoint, "Consumes", operation.node().get("requestBody"))
                  .ifPresent(findings::add);
              // A Response can have any type.
              if (endpoint.returnsBody(context.code()) && !context.binding().mayWrapBodies()) {
                check(
                        context,
                        operation,
                        endpoint,
                        "Produces",
                        operation.node().at("/responses/200"))
                    .ifPresent(findings::add);
              }
            });
    return findings;
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, Endpoint endpoint, String annotation, Node body) {
    List<String> declared = endpoint.mediaTypes(annotation);
    Node content = context.document().follow(body).get("content");
    return content.keys().stream()
        .filter(type -> !declared.isEmpty() && declared.stream().noneMatch(it -> overlap(it, type)))
        .findFirst()
        .map(
            type ->
                Kind.WRONG_MEDIA_TYPE
                    .at(
                        context.origins().of(body.pointer(), type),
                        "The document gives %s the media type %s, but %s has @%s for %s."
                            .formatted(
                                operation, type, endpoint, annotation, Text.firstFew(declared)),
                        "Make the two agree. A @Content without a mediaType takes that of @%s."
                            .formatted(annotation))
                    .suppresses(content.pointer()));
  }

  private static boolean overlap(String one, String other) {
    return covers(one, other) || covers(other, one);
  }

  private static boolean covers(String range, String type) {
    return Json.mediaType(type)
        .matches(Pattern.quote(Json.mediaType(range)).replace("*", "\\E.*\\Q"));
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;

/** Liberty documents a method's body only if it is told the body's media type. */
public final class MissingBody {

  private MissingBody() {}

  public static List<Finding> find(Facts facts) {
    return facts.endpoints().pairs().entrySet().stream()
        .filter(
            pair ->
                pair.getKey().verb().matches("POST|PUT|PATCH")
                    && !pair.getKey().node().has("requestBody"))
        .filter(pair -> takesAnObject(facts, pair.getValue()) && !hasConsumes(pair.getValue()))
        .map(
            pair ->
                Kind.MISSING_BODY.at(
                    facts.code().place(pair.getValue().method()),
                    "%s takes a body, but the document gives %s none, since no @Consumes names its media type."
                        .formatted(pair.getValue(), pair.getKey()),
                    "Put @Consumes(MediaType.APPLICATION_JSON) on the method or its class."))
        .toList();
  }

  private static boolean takesAnObject(Facts facts, Route route) {
    return facts.scanning().reads(route.resource())
        && route
            .body()
            .filter(body -> body.declaredAnnotations().stream().noneMatch(Annotations::isHidden))
            .map(body -> route.owner().resolve(body.type()))
            .flatMap(
                type -> facts.code().own(JsonTypes.content(type).orElse(type).name().toString()))
            .isPresent();
  }

  private static boolean hasConsumes(Route route) {
    return Stream.<AnnotationTarget>of(
            route.method(), route.method().declaringClass(), route.resource())
        .anyMatch(it -> Annotations.has(it, "ws.rs.Consumes"));
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;

/** Liberty documents a method's body only if it is told the body's media type. */
public final class MissingBody {

  private MissingBody() {}

  public static List<Finding> find(RuleContext context) {
    return context.endpoints().pairs().entrySet().stream()
        .filter(
            pair ->
                pair.getKey().httpMethod().matches("POST|PUT|PATCH")
                    && !pair.getKey().node().has("requestBody"))
        .filter(pair -> takesAnObject(context, pair.getValue()) && !hasConsumes(pair.getValue()))
        .map(
            pair ->
                Kind.MISSING_BODY.at(
                    context.code().place(pair.getValue().method()),
                    "%s takes a body, but the document gives %s none, since no @Consumes names its media type."
                        .formatted(pair.getValue(), pair.getKey()),
                    "Put @Consumes(MediaType.APPLICATION_JSON) on the method or its class."))
        .toList();
  }

  private static boolean takesAnObject(RuleContext context, Endpoint endpoint) {
    return context.scanning().reads(endpoint.resource())
        && endpoint
            .body()
            .filter(body -> body.declaredAnnotations().stream().noneMatch(Annotations::isHidden))
            .map(body -> endpoint.owner().resolve(body.type()))
            .flatMap(
                type -> context.code().own(JsonTypes.content(type).orElse(type).name().toString()))
            .isPresent();
  }

  private static boolean hasConsumes(Endpoint endpoint) {
    return Stream.<AnnotationTarget>of(
            endpoint.method(), endpoint.method().declaringClass(), endpoint.resource())
        .anyMatch(it -> Annotations.has(it, "ws.rs.Consumes"));
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.AnnotationTarget;

/** JSON in a {@code Response}, which Liberty cannot see into, and so leaves undescribed. */
public final class MissingSchemas {
  public static final String FIX =
      "Give the success an @APIResponse with content = @Content(mediaType = \"application/json\", schema = @Schema(implementation = X.class)). For a list, write X[].class";

  private MissingSchemas() {}

  public static String subject(AnnotationTarget method) {
    return "the schema of " + Code.classOf(method) + " " + method;
  }

  public static List<Finding> find(Facts facts) {
    return facts.endpoints().inPairs((operation, route) -> check(facts, operation, route));
  }

  private static Optional<Finding> check(Facts facts, Operation operation, Route route) {
    boolean json =
        route.returnsResponse()
            && route.mediaTypes("Produces").stream().anyMatch(Json::isJson)
            && !operation.verb().equals("HEAD");
    return facts.replies(route).all().stream()
        .filter(
            reply ->
                json
                    && reply.status() < 300
                    && isUndescribed(facts.document(), operation, reply.status()))
        .flatMap(reply -> reply.entity().filter(facts.bodies()::isBound).stream())
        .findFirst()
        .map(
            type ->
                Kind.MISSING_SCHEMA
                    .at(
                        facts.code().place(route.method()),
                        "%s sends a %s as JSON, and no schema of %s describes it."
                            .formatted(route, JsonTypes.display(type), operation),
                        FIX)
                    .about(subject(route.method()))
                    .shows(subject(route.method())));
  }

  private static boolean isUndescribed(Document document, Operation operation, int status) {
    return operation
        .response(status)
        .filter(
            it ->
                document.follow(it).exists()
                    && document.follow(it).get("content").children().stream()
                        .allMatch(media -> media.get("schema").keys().isEmpty()))
        .isPresent();
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Operation;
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

  public static List<Finding> find(RuleContext context) {
    return context
        .endpoints()
        .inPairs((operation, endpoint) -> check(context, operation, endpoint));
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, Endpoint endpoint) {
    boolean json =
        endpoint.returnsResponse()
            && endpoint.mediaTypes("Produces").stream().anyMatch(Json::isJson)
            && !operation.httpMethod().equals("HEAD");
    return context.returned(endpoint).all().stream()
        .filter(
            returned ->
                json
                    && returned.status() < 300
                    && isUndescribed(context.document(), operation, returned.status()))
        .flatMap(returned -> returned.entity().filter(context.bodies()::isBound).stream())
        .findFirst()
        .map(
            type ->
                Kind.MISSING_SCHEMA
                    .at(
                        context.code().place(endpoint.method()),
                        "%s sends a %s as JSON, and no schema of %s describes it."
                            .formatted(endpoint, JsonTypes.display(type), operation),
                        FIX)
                    .about(subject(endpoint.method()))
                    .suppresses(subject(endpoint.method())));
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

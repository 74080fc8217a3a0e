package io.openliberty.guides.checker.check.omitted;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.server.Deployment;
import java.util.List;
import java.util.Optional;

/** Another application on the server that gets into the document, or takes this one's place. */
public final class OtherApplications {

  private OtherApplications() {}

  public static List<Finding> find(RuleContext context) {
    Optional<Deployment.Application> own = context.deployment().own();
    if (own.isEmpty()) {
      return List.of();
    }
    if (context.isDisplaced()) {
      return List.of(
          Kind.OTHER_APPLICATION
              .at(
                  context.serverXml(),
                  "The document describes another application. This server documents only the first that started.",
                  "Add <mpOpenAPI><includeApplication>all</includeApplication></mpOpenAPI>, or name this application there.")
              .about(Topics.EMPTY)
              .suppresses(Topics.EMPTY));
    }
    return context.deployment().applications().stream()
        .filter(other -> !other.equals(own.get()) && !other.wanted())
        .filter(
            other ->
                context.log().isRunning(other.name())
                    && context.log().all("CWWKO1660I").stream()
                        .anyMatch(it -> it.names(other.name())))
        .filter(other -> other.isOwn() || hasForeignOperations(context))
        .map(
            other ->
                Kind.LEFTOVER.at(
                    Place.of(context.project().name(other.file())),
                    "The server also runs %s, which is in the document though the project does not deploy it."
                        .formatted(quote(other.name())),
                    "Stop the server, and run mvn clean. If it belongs there, declare it in server.xml."))
        .toList();
  }

  private static boolean hasForeignOperations(RuleContext context) {
    // Its endpoints may be the same as the project's, below another context root.
    long served = context.endpoints().pairs().values().stream().distinct().count();
    return context.document().operations().size() > served;
  }
}

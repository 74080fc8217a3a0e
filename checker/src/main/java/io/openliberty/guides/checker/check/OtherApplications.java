package io.openliberty.guides.checker.check;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.server.Deployment;
import java.util.List;
import java.util.Optional;

/** Another application on the server that gets into the document, or takes this one's place. */
public final class OtherApplications {
  private static final Kind LEFTOVER = new Kind("leftover", "recipes/scanning.adoc#leftovers");
  private static final Kind DISPLACED =
      new Kind("other-application", "recipes/scanning.adoc#several-applications");

  private OtherApplications() {}

  public static List<Finding> find(Facts facts) {
    Optional<Deployment.Application> own = facts.deployment().own();
    if (own.isEmpty()) {
      return List.of();
    }
    List<Finding> leftovers =
        facts.deployment().applications().stream()
            .filter(other -> !other.equals(own.get()) && !other.wanted())
            .filter(
                other ->
                    facts.log().isRunning(other.name())
                        && facts.log().all("CWWKO1660I").stream()
                            .anyMatch(it -> it.names(other.name())))
            .filter(other -> other.own() || hasForeignOperations(facts))
            .map(
                other ->
                    LEFTOVER.at(
                        Place.of(facts.project().name(other.file())),
                        "The server also runs %s, which is in the document though the project does not deploy it."
                            .formatted(quote(other.name())),
                        "Stop the server, and run mvn clean. If it belongs there, declare it in server.xml."))
            .toList();
    boolean absent = !facts.endpoints().routes().isEmpty() && facts.endpoints().pairs().isEmpty();
    // Liberty says only once that it documents one application, and a reload can change which.
    boolean displaced =
        absent
            && facts.log().last("CWWKO1663I").isPresent()
            && !facts.document().operations().isEmpty()
            && facts.endpoints().withoutPrefix().isEmpty();
    return !leftovers.isEmpty() || !displaced
        ? leftovers
        : List.of(
            DISPLACED.at(
                facts.serverXml(),
                "The document describes another application. This server documents only the first that started.",
                "Add <mpOpenAPI><includeApplication>all</includeApplication></mpOpenAPI>, or name this application there."));
  }

  private static boolean hasForeignOperations(Facts facts) {
    // Its routes may be the same as the project's, below another context root.
    long served = facts.endpoints().pairs().values().stream().distinct().count();
    return facts.document().operations().size() > served;
  }
}

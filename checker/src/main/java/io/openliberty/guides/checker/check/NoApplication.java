package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.facts.Endpoints;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Project;
import java.util.List;
import java.util.stream.Stream;

/** Resources that are documented, though no application serves them. */
public final class NoApplication {
  private static final Kind KIND =
      new Kind("no-application", "recipes/scanning.adoc#several-applications");

  private NoApplication() {}

  public static List<Finding> find(Facts facts) {
    Endpoints endpoints = facts.endpoints();
    if (!endpoints.applications().isEmpty() || endpoints.pairs().isEmpty()) {
      return List.of();
    }
    // Another framework's servlet can serve them too.
    boolean servlet =
        Facts.webXml(facts.project()).stream()
            .flatMap(
                it ->
                    Stream.concat(
                        it.texts("servlet-class").stream(), it.texts("filter-class").stream()))
            .anyMatch(it -> facts.code().own(it).isEmpty());
    if (servlet || !facts.code().libraries().containing("ws/rs/ApplicationPath").isEmpty()) {
      return List.of();
    }
    List<Place> places =
        facts.code().implementations("ws.rs.core.Application").stream()
            .map(facts.code()::place)
            .toList();
    return List.of(
        KIND.at(
            places.isEmpty() ? Place.of(Project.JAVA) : Place.all(places),
            "The document lists the resources, but nothing serves them: no Application has a path.",
            "Give a class that extends Application an @ApplicationPath."));
  }
}

package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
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

  private NoApplication() {}

  public static List<Finding> find(Facts facts) {
    Endpoints endpoints = facts.endpoints();
    if (!endpoints.applications().isEmpty() || endpoints.pairs().isEmpty()) {
      return List.of();
    }
    // Another framework's servlet can serve them too.
    boolean servlet =
        facts.deployment().war().webXml().stream()
            .flatMap(
                it ->
                    Stream.concat(
                        it.texts("servlet-class").stream(), it.texts("filter-class").stream()))
            .anyMatch(it -> facts.code().own(it).isEmpty());
    if (servlet
        || facts.code().withLibraries().classes().stream()
            .anyMatch(it -> Annotations.has(it, "ws.rs.ApplicationPath"))) {
      return List.of();
    }
    List<Place> places =
        facts.code().implementations("ws.rs.core.Application").stream()
            .map(facts.code()::place)
            .toList();
    return List.of(
        Kind.NO_APPLICATION
            .at(
                places.isEmpty() ? Place.of(Project.JAVA) : Place.all(places),
                "The document lists the resources, but nothing serves them: no Application has a path.",
                "Give a class that extends Application an @ApplicationPath.")
            .mistakeIf(facts.isAllSeen())
            .about(Subjects.PATHS)
            .shows(Subjects.PATHS));
  }
}

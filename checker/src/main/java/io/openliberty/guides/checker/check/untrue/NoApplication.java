package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Project;
import java.util.List;
import java.util.stream.Stream;

/** Resources that are documented, though no application serves them. */
public final class NoApplication {

  private NoApplication() {}

  public static List<Finding> find(RuleContext context) {
    EndpointIndex endpoints = context.endpoints();
    if (!endpoints.applications().isEmpty() || endpoints.pairs().isEmpty()) {
      return List.of();
    }
    // Another framework's servlet can serve them too.
    boolean servlet =
        context.deployment().war().webXml().stream()
            .flatMap(
                it ->
                    Stream.concat(
                        it.texts("servlet-class").stream(), it.texts("filter-class").stream()))
            .anyMatch(it -> context.code().own(it).isEmpty());
    if (servlet
        || context.code().withLibraries().classes().stream()
            .anyMatch(it -> Annotations.has(it, "ws.rs.ApplicationPath"))) {
      return List.of();
    }
    List<Place> places =
        context.code().implementations("ws.rs.core.Application").stream()
            .map(context.code()::place)
            .toList();
    return List.of(
        Kind.NO_APPLICATION
            .at(
                places.isEmpty() ? Place.of(Project.JAVA) : Place.all(places),
                "The document lists the resources, but nothing serves them: no Application has a path.",
                "Give a class that extends Application an @ApplicationPath.")
            .mistakeIf(context.seesAllClasses())
            .about(Topics.PATHS)
            .suppresses(Topics.PATHS));
  }
}

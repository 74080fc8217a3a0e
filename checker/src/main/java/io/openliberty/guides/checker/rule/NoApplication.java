package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Project;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    name = "no-application",
    level = Level.MISTAKE,
    summary = "No Application has a path.",
    explanation = "Liberty documents the resources, but doesn't serve them.")
final class NoApplication extends Rule {

  @Override
  void check() {
    if (!endpoints.applications().isEmpty()
        || endpoints.pairs().isEmpty()
        || mayBeServedByLibrary()) {
      return;
    }
    List<Place> places =
        code.implementations("ws.rs.core.Application").stream().map(code::place).toList();
    report(places.isEmpty() ? Place.of(Project.JAVA) : Place.all(places))
        .cause(
            "The document lists the resources, but nothing serves them: no Application has a path.")
        .fix(
            "Give a class that extends Application an @ApplicationPath, which opens every endpoint.")
        .fixChangesService()
        .hintIf(!context.seesAllClasses())
        .about(Topics.BASE_PATH)
        .suppresses(Topics.BASE_PATH);
  }

  private boolean mayBeServedByLibrary() {
    return context.deployment().war().webXml().stream()
            .flatMap(it -> Stream.of("servlet-class", "filter-class").map(it::texts))
            .flatMap(List::stream)
            .anyMatch(it -> code.own(it).isEmpty())
        || code.withLibraries().classes().stream()
            .anyMatch(it -> Annotations.has(it, "ws.rs.ApplicationPath"));
  }
}

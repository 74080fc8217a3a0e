package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.message.Place;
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
    report(places.isEmpty() ? Place.of("src/main/java") : Place.all(places))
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
    return Stream.of("servlet-class", "filter-class")
            .flatMap(context.deployment().war()::webXml)
            .anyMatch(it -> code.own(it.text()).isEmpty())
        || code.withLibraries().classes().stream()
            .anyMatch(it -> Annotations.has(it, "ws.rs.ApplicationPath"));
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.message.Place;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "foreign-annotation",
    level = Level.HINT,
    otherLevelIf = "it is WebSocket's @PathParam",
    summary = "An annotation is imported from Swagger or WebSocket.",
    explanation = "It has a familiar name, but Liberty doesn't read it.",
    recipe = "recipes/scanning.adoc#other-annotations")
final class ForeignAnnotation extends OperationRule {

  @Override
  void check() {
    super.check();
    // They may be there for Swagger's own tools.
    if (Stream.of("io.swagger.jaxrs", "io.swagger.v3.jaxrs2").anyMatch(code.libraries()::has)) {
      return;
    }
    Set<String> texts = document.root().texts();
    List<Place> places =
        context.documentedClasses().stream()
            .filter(scanning::reads)
            .filter(type -> type.annotations().stream().anyMatch(it -> isLostSwagger(it, texts)))
            .map(this::importLine)
            .toList();
    if (!places.isEmpty()) {
      report(Place.all(places))
          .cause(
              "The code has annotations from io.swagger. Liberty ignores them, so what they say is not in the document.")
          .fix(
              "Import them from org.eclipse.microprofile.openapi.annotations instead. There, @ApiResponse is @APIResponse.");
    }
  }

  private Place importLine(ClassInfo type) {
    return code.source(type)
        .map(it -> project.place(it.file(), "io.swagger"))
        .orElse(code.place(type));
  }

  private static boolean isLostSwagger(AnnotationInstance annotation, Set<String> texts) {
    if (!annotation.name().toString().startsWith("io.swagger.")) {
      return false;
    }
    String twin = "(?i)(\\w+\\.)?" + annotation.name().withoutPackagePrefix();
    List<String> words = Annotations.words(annotation);
    if (words.isEmpty() && annotation.value("example") != null) {
      words = List.of(Annotations.text(annotation, "example"));
    }
    return !words.isEmpty()
        && Collections.disjoint(words, texts)
        && !Annotations.any(annotation.target().declaredAnnotations(), twin);
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (Annotations.any(endpoint.method().annotations(), "websocket.server.PathParam")) {
      report(endpoint.method())
          .cause(
              "%s has WebSocket's @PathParam, so its parameter is taken for the request's body.",
              endpoint)
          .fix("Import PathParam from the ws.rs package.")
          .fixChangesService()
          .asMistake()
          .suppresses(operation.pathItem().pointer());
    }
  }
}

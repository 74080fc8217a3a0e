package io.openliberty.guides.checker.check.omitted;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;

/** Annotations of the same names from another library, which Liberty doesn't read. */
public final class ForeignAnnotations {

  private ForeignAnnotations() {}

  public static List<Finding> find(RuleContext context) {
    return Stream.concat(swagger(context).stream(), webSocket(context)).toList();
  }

  private static Optional<Finding> swagger(RuleContext context) {
    // They may be there for Swagger's own tools.
    if (Stream.of("io.swagger.jaxrs", "io.swagger.v3.jaxrs2")
        .anyMatch(context.code().libraries()::has)) {
      return Optional.empty();
    }
    Set<ClassInfo> documented = new LinkedHashSet<>();
    context
        .endpoints()
        .pairs()
        .values()
        .forEach(
            endpoint ->
                endpoint
                    .declarations()
                    .forEach(
                        it ->
                            documented.addAll(List.of(endpoint.resource(), it.declaringClass()))));
    context
        .endpoints()
        .applications()
        .forEach(application -> application.type().ifPresent(documented::add));
    context.bodies().models().forEach(model -> documented.add(model.type()));
    Set<String> said =
        context.document().root().all().map(node -> node.text().strip()).collect(toSet());
    List<Place> places =
        documented.stream()
            .filter(context.scanning()::reads)
            .flatMap(
                type ->
                    type.annotations().stream()
                        .filter(annotation -> isLost(annotation, said))
                        .limit(1))
            .map(annotation -> importLine(context, annotation))
            .toList();
    return Optional.of(
            Kind.FOREIGN_ANNOTATION.at(
                Place.all(places),
                "The code has annotations from io.swagger. Liberty ignores them, so what they say is not in the document.",
                "Import them from org.eclipse.microprofile.openapi.annotations instead. There, @ApiResponse is @APIResponse."))
        .filter(any -> !places.isEmpty());
  }

  private static boolean isLost(AnnotationInstance annotation, Set<String> said) {
    List<String> words = Annotations.words(annotation);
    return annotation.name().toString().startsWith("io.swagger.")
        && annotation.target().annotations().stream()
            .noneMatch(
                it ->
                    Annotations.isOpenApi(it)
                        && it.target().equals(annotation.target())
                        && Annotations.display(it)
                            .equalsIgnoreCase(Annotations.display(annotation)))
        && (words.isEmpty()
            ? annotation.value("example") != null
                && !said.contains(Annotations.text(annotation, "example"))
            : words.stream().noneMatch(word -> said.contains(word.strip())));
  }

  private static Place importLine(RuleContext context, AnnotationInstance annotation) {
    return context
        .code()
        .source(Code.classOf(annotation.target()))
        .map(source -> context.project().place(source.file(), "io.swagger"))
        .orElseGet(() -> context.code().place(annotation.target()));
  }

  private static Stream<Finding> webSocket(RuleContext context) {
    return context.endpoints().pairs().entrySet().stream()
        .filter(
            pair ->
                Annotations.find(
                        pair.getValue().method().annotations(), "websocket.server.PathParam")
                    .isPresent())
        .map(
            pair ->
                Kind.FOREIGN_ANNOTATION
                    .at(
                        context.code().place(pair.getValue().method()),
                        pair.getValue()
                            + " has WebSocket's @PathParam, so its parameter is taken for the request's body.",
                        "Import PathParam from the ws.rs package.")
                    .mistakeIf(true)
                    .suppresses(pair.getKey().pathItem().pointer()));
  }
}

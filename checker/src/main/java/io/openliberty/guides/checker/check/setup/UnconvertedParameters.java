package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/** A parameter that nothing can make from text. RESTEasy then refuses to serve any route. */
public final class UnconvertedParameters {

  private static final String FROM_TEXT = "ws\\.rs\\.(Query|Path|Matrix)Param";

  private UnconvertedParameters() {}

  public static List<Finding> find(Facts facts) {
    // A sub-resource is looked at only when it is called.
    return facts.endpoints().pairs().values().stream()
        .filter(route -> facts.code().lineage(route.resource()).contains(route.owner()))
        .flatMap(
            route ->
                route
                    .parameterAnnotations(facts.code())
                    .filter(UnconvertedParameters::readsPlainly)
                    .flatMap(it -> check(facts, route, it.target()).stream()))
        .toList();
  }

  private static Optional<Finding> check(Facts facts, Route route, AnnotationTarget reader) {
    return route
        .typeOf(reader)
        .map(type -> JsonTypes.content(type).orElse(type))
        .filter(type -> lacksAFactory(facts.code(), type) && facts.log().hasFeature("restfulws-.*"))
        .filter(
            any ->
                facts
                    .code()
                    .withLibraries()
                    .implementations("ws.rs.ext.ParamConverterProvider")
                    .isEmpty())
        .map(
            type ->
                "Nothing converts text to the %s that %s takes, so every route answers 500."
                    .formatted(JsonTypes.display(type), route))
        .map(cause -> explain(facts.code().place(reader), cause))
        .map(
            it ->
                it.mistakeIf(
                        facts.isAllSeen()
                            && facts.endpoints().applications().stream()
                                .anyMatch(application -> application.serves(route)))
                    .shows(Subjects.SERVER_ERRORS));
  }

  static Finding explain(Place place, String cause) {
    String fix =
        "Take the parameter as a String, or write a @Provider that implements ParamConverterProvider for its type.";
    return Kind.FAILED_START.at(place, cause, fix).see("recipes/parameters.adoc#converters");
  }

  /** Another annotation can bring a converter of its own. */
  private static boolean readsPlainly(AnnotationInstance annotation) {
    return Annotations.shortName(annotation.name()).matches(FROM_TEXT)
        && annotation.target().declaredAnnotations().stream()
            .allMatch(
                it -> Annotations.isOpenApi(it) || it.name().toString().startsWith("jakarta."));
  }

  private static boolean lacksAFactory(Code code, Type type) {
    return type.name()
            .toString()
            .matches(
                "java\\.time\\.(Instant|Duration|Period|Year(Month)?|(Local|Offset|Zoned)(Date|Time|DateTime))")
        || code.own(type.name().toString()).filter(it -> !it.info().isEnum()).stream()
            .anyMatch(
                file ->
                    code.lineage(file.info()).stream()
                        .flatMap(it -> it.info().methods().stream())
                        .noneMatch(UnconvertedParameters::isFactory));
  }

  private static boolean isFactory(MethodInfo method) {
    return method.name().matches("<init>|valueOf|fromString|fromValue")
        && method.parametersCount() == 1
        && method.parameterType(0).name().equals(DotName.STRING_NAME);
  }
}

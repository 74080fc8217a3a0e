package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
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

/** A parameter that nothing can make from text. RESTEasy then rejects to serve any endpoint. */
public final class UnconvertedParameters {

  private static final String FROM_TEXT = "ws\\.rs\\.(Query|Path|Matrix)Param";

  private UnconvertedParameters() {}

  public static List<Finding> find(RuleContext context) {
    // A sub-resource is looked at only when it is called.
    return context.endpoints().pairs().values().stream()
        .filter(
            endpoint -> context.code().hierarchy(endpoint.resource()).contains(endpoint.owner()))
        .flatMap(
            endpoint ->
                endpoint
                    .parameterAnnotations(context.code())
                    .filter(UnconvertedParameters::readsPlainly)
                    .flatMap(it -> check(context, endpoint, it.target()).stream()))
        .toList();
  }

  private static Optional<Finding> check(
      RuleContext context, Endpoint endpoint, AnnotationTarget reader) {
    return endpoint
        .typeOf(reader)
        .map(type -> JsonTypes.content(type).orElse(type))
        .filter(
            type -> lacksAFactory(context.code(), type) && context.log().hasFeature("restfulws-.*"))
        .filter(
            any ->
                context
                    .code()
                    .withLibraries()
                    .implementations("ws.rs.ext.ParamConverterProvider")
                    .isEmpty())
        .map(
            type ->
                "Nothing converts text to the %s that %s takes, so every endpoint answers 500."
                    .formatted(JsonTypes.display(type), endpoint))
        .map(cause -> explain(context.code().place(reader), cause))
        .map(
            it ->
                it.mistakeIf(
                        context.seesAllClasses()
                            && context.endpoints().applications().stream()
                                .anyMatch(application -> application.serves(endpoint)))
                    .suppresses(Topics.SERVER_ERRORS));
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
                    code.hierarchy(file.info()).stream()
                        .flatMap(it -> it.info().methods().stream())
                        .noneMatch(UnconvertedParameters::isFactory));
  }

  private static boolean isFactory(MethodInfo method) {
    return method.name().matches("<init>|valueOf|fromString|fromValue")
        && method.parametersCount() == 1
        && method.parameterType(0).name().equals(DotName.STRING_NAME);
  }
}

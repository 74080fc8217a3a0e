package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;
import org.jboss.jandex.Type;

/** A parameter that nothing can make from text. RESTEasy then refuses to serve any route. */
public final class UnconvertedParameters {
  static final String FIX =
      "Take the parameter as a String, or write a @Provider that implements ParamConverterProvider for its type.";

  private static final String FROM_TEXT = "ws\\.rs\\.(Query|Path|Matrix)Param";

  private UnconvertedParameters() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    for (Route route :
        facts.log().hasFeature("restfulws-.*")
            ? facts.endpoints().pairs().values()
            : List.<Route>of()) {
      for (MethodParameterInfo parameter : route.method().parameters()) {
        Type declared = JsonTypes.unwrap(route.owner().resolve(parameter.type()));
        Type type = JsonTypes.content(declared).orElse(declared);
        // A sub-resource is looked at only when it is called.
        if (facts.code().lineage(route.resource()).contains(route.owner())
            && isPlain(parameter)
            && lacksAFactory(facts.code(), type)
            && facts
                .code()
                .withLibraries()
                .implementations("ws.rs.ext.ParamConverterProvider")
                .isEmpty()) {
          findings.add(
              Kind.FAILED_START
                  .at(
                      facts.code().place(parameter),
                      "Nothing converts text to the %s that %s takes, so every route answers 500."
                          .formatted(JsonTypes.display(type), route),
                      FIX)
                  .mistakeIf(
                      facts.isAllSeen()
                          && facts.endpoints().applications().stream()
                              .anyMatch(it -> it.serves(route)))
                  .shows(Subjects.SERVER_ERRORS));
        }
      }
    }
    return findings;
  }

  /** Another annotation can bring a converter of its own. */
  private static boolean isPlain(MethodParameterInfo parameter) {
    List<AnnotationInstance> annotations = parameter.declaredAnnotations();
    return annotations.stream().anyMatch(it -> Annotations.shortName(it.name()).matches(FROM_TEXT))
        && annotations.stream()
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

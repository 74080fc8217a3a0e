package io.openliberty.guides.checker.check.untrue;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;

/** Bean Validation constraints reach the schema whether or not anything enforces them. */
public final class UnenforcedConstraints {
  private static final String DOCUMENTED =
      "validation\\.constraints\\.(Not(Null|Blank|Empty)|Size|Pattern|(Decimal)?M(in|ax)|Positive.*|Negative.*|Digits)";
  private static final String KEYWORDS =
      "required|pattern|(min|max)(Length|Items|Properties|imum)|exclusiveM(in|ax)imum";

  private UnenforcedConstraints() {}

  public static List<Finding> find(RuleContext context) {
    Code code = context.code();
    boolean byHand =
        code.any(it -> it.uses("validation.Validator"))
            || Stream.of("org.hibernate.validator", "org.apache.bval")
                .anyMatch(code.libraries()::has);
    if (byHand || context.log().features().isEmpty()) {
      return List.of();
    }
    return context.log().hasFeature("(bean)?validation-.*")
        ? withoutValid(context)
        : withoutFeature(context);
  }

  private static List<Finding> withoutFeature(RuleContext context) {
    List<AnnotationInstance> constraints = new ArrayList<>();
    context
        .endpoints()
        .pairs()
        .forEach(
            (operation, endpoint) -> {
              if (hasBoundedParameter(context, operation)) {
                endpoint
                    .parameterAnnotations(context.code())
                    .filter(UnenforcedConstraints::isConstraint)
                    .forEach(constraints::add);
              }
            });
    context.bodies().models().forEach(model -> constraints.addAll(constraints(model)));
    if (constraints.isEmpty()) {
      return List.of();
    }
    AnnotationInstance first = constraints.get(0);
    String feature =
        context.log().hasFeature("jaxrs-.*")
            ? "beanValidation-2.0"
            : context.log().hasFeature("restfulws-3.*") ? "beanValidation-3.0" : "validation-3.1";
    return List.of(
        Kind.UNENFORCED_CONSTRAINT.at(
            context.serverXml(),
            "%s on %s is in the document, but nothing enforces it or any other constraint: the server lacks %s."
                .formatted(Annotations.display(first), Code.describe(first.target()), feature),
            "Put <feature>%s</feature> in featureManager, and @Valid on each body that has constraints."
                .formatted(feature)));
  }

  private static List<Finding> withoutValid(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    context
        .endpoints()
        .pairs()
        .forEach(
            (operation, endpoint) -> {
              for (MethodParameterInfo bean : endpoint.method().parameters()) {
                if (Annotations.has(bean, "ws.rs.BeanParam")
                    && !Annotations.has(bean, "validation.Valid")
                    && hasBoundedParameter(context, operation)
                    && context.code().hierarchy(bean.type()).stream()
                        .flatMap(it -> it.info().annotations().stream())
                        .anyMatch(UnenforcedConstraints::isConstraint)) {
                  findings.add(
                      Kind.UNENFORCED_CONSTRAINT.at(
                          context.code().place(bean),
                          "The constraints of %s are in the document, but nothing enforces them in %s."
                              .formatted(JsonTypes.display(bean.type()), endpoint),
                          "Put @Valid beside @BeanParam."));
                }
              }
            });
    for (Bodies.Value value : context.bodies().values()) {
      for (Bodies.Model model : context.bodies().models()) {
        boolean meant =
            !value.sent()
                && model.type().name().equals(value.type().name())
                && !constraints(model).isEmpty();
        if (meant && !isValidated(context, value, model.type())) {
          findings.add(
              Kind.UNENFORCED_CONSTRAINT.at(
                  context.code().place(value.origin()),
                  "The constraints of %s are in the document, but nothing enforces them in %s."
                      .formatted(Code.simpleName(model.type()), value.name()),
                  "Put @Valid on "
                      + (value.member().isPresent() ? "that member." : "the parameter.")));
        }
      }
    }
    return findings;
  }

  private static boolean isValidated(RuleContext context, Bodies.Value value, ClassInfo type) {
    List<AnnotationInstance> annotations =
        new ArrayList<>(value.member().map(Property::annotations).orElse(List.of()));
    if (value.origin() instanceof MethodParameterInfo body) {
      context.endpoints().all().stream()
          .filter(it -> it.method().equals(body.method()))
          .flatMap(it -> it.declarations().stream())
          .forEach(it -> annotations.addAll(it.annotations()));
    }
    // JPA validates an entity when it is stored, and CDI validates the arguments of other beans.
    Set<MethodInfo> resourceMethods =
        context.endpoints().all().stream()
            .flatMap(it -> it.declarations().stream())
            .collect(toSet());
    boolean later =
        Annotations.has(type, "persistence.Entity")
            || Annotations.has(type, "persistence.Embeddable")
            || context.code().classes().stream()
                .flatMap(it -> it.methods().stream())
                .filter(
                    method ->
                        !resourceMethods.contains(method)
                            && method.parameterTypes().stream()
                                .anyMatch(it -> it.toString().contains(type.name().toString())))
                .anyMatch(
                    method ->
                        Annotations.find(method.annotations(), "validation.Valid").isPresent()
                            && !method.isConstructor());
    return later || Annotations.find(annotations, "validation.Valid").isPresent();
  }

  /** Those of a request's class that the schema shows. */
  private static List<AnnotationInstance> constraints(Bodies.Model model) {
    boolean shown =
        hasBounds(model.schema())
            || model.properties().values().stream().anyMatch(UnenforcedConstraints::hasBounds);
    return model.members().stream()
        .filter(member -> !model.sent() && shown)
        .flatMap(member -> member.annotations().stream())
        .filter(UnenforcedConstraints::isConstraint)
        .toList();
  }

  private static boolean hasBoundedParameter(RuleContext context, Operation operation) {
    return context.document().parameters(operation).stream()
        .anyMatch(
            it -> (!it.text("in").equals("path") && hasBounds(it)) || hasBounds(it.get("schema")));
  }

  private static boolean hasBounds(Node schema) {
    return schema.keys().stream().anyMatch(key -> key.matches(KEYWORDS));
  }

  private static boolean isConstraint(AnnotationInstance annotation) {
    return Annotations.shortName(annotation.name()).matches(DOCUMENTED)
        && annotation.target().kind() != AnnotationTarget.Kind.TYPE;
  }
}

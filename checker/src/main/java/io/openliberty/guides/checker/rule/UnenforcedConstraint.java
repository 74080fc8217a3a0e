package io.openliberty.guides.checker.rule;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.analysis.Validation;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Constraint;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "unenforced-constraint",
    level = Level.HINT,
    summary = "Documented constraints are not enforced.",
    explanation = "Liberty documents them even without the Bean Validation feature or @Valid.",
    recipe = "recipes/requests.adoc#validation")
final class UnenforcedConstraint extends OperationRule {

  private static final String DELETE = "If they are not meant to apply, delete the constraints.";
  private static final String THEN_REJECTED = " Requests that violate them then get a 400.";

  /** By class, the request bodies' properties. */
  private final Map<DotName, List<BodyValue>> properties = new HashMap<>();

  @Override
  void check() {
    boolean byHand =
        code.any(it -> it.uses("validation.Validator"))
            || Stream.of("org.hibernate.validator", "org.apache.bval")
                .anyMatch(code.libraries()::has);
    if (byHand || log.features().isEmpty()) {
      return;
    }
    super.check();
    List<BodyValue> received = bodies.values().stream().filter(it -> !it.isSent()).toList();
    for (BodyValue value : received) {
      value
          .ancestry()
          .filter(it -> it.position() == BodyValue.Position.PROPERTY)
          .findFirst()
          .ifPresent(
              it ->
                  properties
                      .computeIfAbsent(
                          it.parent().orElseThrow().type().name(), key -> new ArrayList<>())
                      .add(value));
    }
    for (BodyValue value : received) {
      if (!context.validatesBeans()) {
        documented(value).ifPresent(it -> reportFeature(it, value.origin()));
      } else if (!Validation.hasValid(value)
          && value.position() != BodyValue.Position.SUBTYPE
          && hasConstraints(value.type(), new HashSet<>())
          && !isValidatedLater(value.type())) {
        reportValid(
            value.origin(),
            value.type(),
            value.name(),
            value.property().isPresent() ? "on that property." : "on the parameter.");
      }
    }
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    for (EndpointParameter parameter : endpoint.parameters()) {
      Optional<Constraint> constraint = documented(operation, parameter);
      if (constraint.isPresent() && !context.validatesBeans()) {
        reportFeature(constraint.get(), parameter.declaration());
      } else if (constraint.isPresent()) {
        parameter
            .beans()
            .filter(bean -> !bean.use().has("validation.Valid"))
            .forEach(
                bean ->
                    reportValid(
                        bean.declaration(),
                        bean.type(),
                        endpoint.toString(),
                        "beside @BeanParam."));
      }
    }
  }

  private Optional<Constraint> documented(Operation operation, EndpointParameter parameter) {
    List<Constraint> constraints = Constraint.of(code, parameter.use());
    Optional<Node> described = document.describing(operation, parameter.in(), parameter.name());
    if (described.isEmpty()) {
      return Optional.empty();
    }
    boolean form = parameter.in().equals("form");
    boolean required =
        form
            ? document
                .requestSchema(operation, Document.FORM)
                .get("required")
                .says(parameter.name())
            : !parameter.in().equals("path") && described.get().text("required").equals("true");
    Set<String> keywords =
        context
            .validation()
            .keywords(form ? described.get() : described.get().get("schema"), required);
    return constraints.stream().filter(it -> it.isAmong(keywords)).findFirst();
  }

  private Optional<Constraint> documented(BodyValue value) {
    return Constraint.of(code, value.use()).stream()
        .filter(it -> it.isAmong(context.validation().keywords(value)))
        .findFirst();
  }

  /** Whether {@code @Valid} on a value of this class would enforce a documented constraint. */
  private boolean hasConstraints(Type type, Set<DotName> seen) {
    return seen.add(type.name())
        && properties.getOrDefault(type.name(), List.of()).stream()
            .anyMatch(
                it ->
                    documented(it).isPresent()
                        || (Validation.hasValid(it) && hasConstraints(it.type(), seen)));
  }

  /** JPA validates an entity when it is stored, and CDI validates the arguments of other beans. */
  private boolean isValidatedLater(Type type) {
    Set<MethodInfo> resourceMethods =
        endpoints.all().stream().flatMap(it -> it.declarations().stream()).collect(toSet());
    return code.own(type).stream()
            .flatMap(it -> it.declaredAnnotations().stream())
            .anyMatch(it -> Annotations.matches(it, "persistence.(Entity|Embeddable)"))
        || code.classes().stream()
            .flatMap(it -> it.methods().stream())
            .filter(it -> !it.isConstructor() && !resourceMethods.contains(it))
            .flatMap(it -> it.parameters().stream())
            .anyMatch(
                it ->
                    Annotations.find(it.annotations(), "validation.Valid").isPresent()
                        && it.type().toString().contains(type.name().toString()));
  }

  private void reportFeature(Constraint constraint, AnnotationTarget target) {
    if (findings.isEmpty()) {
      String feature =
          log.hasFeature("jaxrs-.*")
              ? "beanValidation-2.0"
              : log.hasFeature("restfulws-3.*") ? "beanValidation-3.0" : "validation-3.1";
      report(context.serverXml())
          .cause(
              "%s on %s is in the document, but nothing enforces it or any other constraint: the server lacks %s.",
              constraint.annotation(), target, feature)
          .fix(DELETE)
          .orChangeService(
              "Put <feature>%s</feature> in featureManager, and @Valid on each body that has constraints.%s",
              feature, THEN_REJECTED);
    }
  }

  private void reportValid(AnnotationTarget target, Type type, String where, String position) {
    report(target)
        .cause(
            "The constraints of %s are in the document, but nothing enforces them in %s.",
            type, where)
        .fix(DELETE)
        .orChangeService("Put @Valid %s%s", position, THEN_REJECTED);
  }
}

package io.openliberty.guides.checker.rule;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.analysis.BodyValue.Position;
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

  private static final String THEN_REJECTED = " Requests that violate them then get a 400.";

  /** By class, the request bodies' properties. */
  private final Map<DotName, List<BodyValue>> properties = new HashMap<>();

  private boolean featureOn;

  @Override
  void check() {
    // A class that intercepts the messages, as the starter project's does, only counts violations.
    boolean byHand =
        code.any(
                it -> it.uses("validation.Validator") && !it.uses("validation.MessageInterpolator"))
            || Stream.of("org.hibernate.validator", "org.apache.bval")
                .anyMatch(code.libraries()::has);
    if (byHand || log.features().isEmpty()) {
      return;
    }
    featureOn = context.validatesBeans();
    super.check();
    List<BodyValue> received = bodies.values().stream().filter(it -> !it.isSent()).toList();
    for (BodyValue value : received) {
      Optional<BodyValue> property =
          value.ancestry().filter(it -> it.position() == Position.PROPERTY).findFirst();
      if (property.isPresent()) {
        DotName owner = property.get().holder().type().name();
        properties.computeIfAbsent(owner, key -> new ArrayList<>()).add(value);
      }
    }
    for (BodyValue value : received) {
      if (!featureOn) {
        documented(value).ifPresent(it -> reportFeature(it, value.origin()));
      } else if (!Validation.hasValid(value)
          && value.position() != Position.SUBTYPE
          && hasConstraints(value.type(), new HashSet<>())
          && !isValidatedLater(value.type())) {
        String position = value.property().isPresent() ? "on that property" : "on the parameter";
        reportValid(value.origin(), value.type(), value.name(), position);
      }
    }
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    for (EndpointParameter parameter : endpoint.parameters()) {
      Optional<Constraint> constraint = documented(operation, parameter);
      if (constraint.isPresent() && !featureOn) {
        reportFeature(constraint.get(), parameter.declaration());
      }
      for (EndpointParameter bean : parameter.beans().toList()) {
        if (constraint.isPresent()
            && featureOn
            && !Annotations.any(bean.use().annotations(), "validation.Valid")) {
          reportValid(bean.declaration(), bean.type(), endpoint.toString(), "beside @BeanParam");
        }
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
    Node node = described.get();
    boolean required =
        document.requestSchema(operation, Document.FORM).get("required").says(parameter.name())
            || (!parameter.in().equals("path") && node.text("required").equals("true"));
    Set<String> keywords =
        context.validation().keywords(form ? node : node.get("schema"), required);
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
    return Annotations.any(
            code.own(type).orElseThrow().annotations(), "persistence.(Entity|Embeddable)")
        || code.classes().stream()
            .flatMap(it -> it.methods().stream())
            .filter(it -> !it.isConstructor() && !resourceMethods.contains(it))
            .flatMap(it -> it.parameters().stream())
            .filter(it -> Annotations.any(it.annotations(), "validation.Valid"))
            .anyMatch(it -> it.type().toString().contains(type.name().toString()));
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
          .fix("If they are not meant to apply, delete the constraints.")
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
        .fix(
            "If they are not meant to apply there, use a copy of the class without them. Delete them only if no other operation enforces them.")
        .orChangeService("Put @Valid %s.%s", position, THEN_REJECTED);
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointFinder;
import io.openliberty.guides.checker.document.Operation;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/** An annotation counts as ignored only if none of its texts is in the document. */
@RuleInfo(
    name = "ignored-annotation",
    level = Level.HINT,
    summary = "An OpenAPI annotation is where Liberty doesn't look.",
    explanation =
        "Examples are an overriding method, and the mapper of an exception that no method declares.")
final class IgnoredAnnotation extends OperationRule {

  private static final String MAPPER = "ws.rs.ext.ExceptionMapper";
  private static final String RESPONSES = "responses.APIResponses?";

  private final Set<ClassInfo> resources = new HashSet<>();
  private final Set<MethodInfo> resourceMethods = new HashSet<>();
  private Set<String> documentTexts = Set.of();

  @Override
  void check() {
    documentTexts = document.root().texts();
    for (Endpoint endpoint : endpoints.all()) {
      resources.add(endpoint.resource());
      resourceMethods.addAll(endpoint.declarations());
    }
    resourceMethods.forEach(it -> resources.add(it.declaringClass()));
    super.check();
    code.classes().stream().filter(scanning::reads).forEach(this::checkClass);
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (!scanning.reads(endpoint.resource())) {
      return;
    }
    MethodInfo method = endpoint.method();
    // An override that has annotations of its own is meant to replace those above it.
    boolean replaces = method.annotations().stream().anyMatch(Annotations::isOpenApi);
    List<MethodInfo> all = endpoint.declarations();
    for (MethodInfo other : replaces ? all.subList(0, all.indexOf(method)) : all) {
      List<AnnotationInstance> lost = lost(other.annotations(), operation.node().texts());
      if (!lost.isEmpty()) {
        reportLost(
                other,
                lost,
                "Liberty reads them only from " + endpoint + ", which has the HTTP method.")
            .fix("Move them there, to keep the Jakarta REST and the OpenAPI annotations together.")
            .recipe("recipes/scanning.adoc#interfaces");
      }
    }
    List<AnnotationInstance> onBody =
        endpoint
            .body()
            .map(it -> lostOn(it.declaration(), "parameters.Parameter"))
            .orElse(List.of());
    if (!onBody.isEmpty()) {
      reportLost(method, onBody, "That parameter is the request's body.")
          .fix("Use @RequestBody there.")
          .orChangeService("Add @QueryParam or @PathParam.");
    }
    List<AnnotationInstance> schema = lostOn(method, "media.Schema");
    if (!schema.isEmpty()) {
      reportLost(method, schema, "It has no meaning on a resource method.")
          .fix(
              "Put it into @APIResponse(responseCode = \"200\", description = ..., content = @Content(schema = ...)).")
          .suppresses(Topics.missingSchema(operation));
    }
  }

  private void checkClass(ClassInfo type) {
    boolean resource = resources.contains(type);
    boolean global =
        code.isA(type, "ws.rs.core.Application") || type.name().toString().endsWith("package-info");
    if (type.isAnnotation() || (!resource && !global && !Code.isConcrete(type))) {
      return;
    }
    List<AnnotationInstance> lost =
        lostOn(type, "OpenAPIDefinition" + (resource ? "" : "|security.SecuritySchemes?"));
    if (!global && !lost.isEmpty()) {
      reportLost(type, lost, "Liberty reads it on the Application class and in package-info.java.")
          .fix("Move it to the class that extends Application.");
    }
    if (code.isA(type, MAPPER)) {
      checkMapper(type);
    } else if (code.implementations(type.name().toString()).isEmpty()) {
      type.methods().stream()
          .filter(it -> !it.isSynthetic() && !resourceMethods.contains(it))
          .forEach(it -> checkStray(it, resource));
    }
  }

  private void checkMapper(ClassInfo type) {
    boolean statusesDocumented =
        lost(type.annotations(), documentTexts).stream()
            .filter(it -> Annotations.matches(it, RESPONSES))
            .map(it -> Annotations.text(it, "responseCode"))
            .allMatch(
                key -> document.operations().stream().anyMatch(it -> it.responses().has(key)));
    if (!statusesDocumented) {
      List<Type> exception = code.argumentsFor(type, MAPPER);
      report(type)
          .cause(
              "@APIResponse on %s is not in the document. It goes only to methods that declare the exception.",
              type)
          .fix(
              "Add \"throws %s\" to the resource methods that can throw it.",
              exception.isEmpty() ? "..." : exception.get(0))
          .recipe("recipes/responses.adoc#exception-mappers");
    }
  }

  private void checkStray(MethodInfo method, boolean inResource) {
    List<AnnotationInstance> lost = lostOn(method, "Operation|" + RESPONSES);
    if (lost.isEmpty()) {
      return;
    }
    boolean hasHttpMethod = Annotations.any(method.declaredAnnotations(), "ws\\.rs\\.[A-Z]+");
    String result = method.returnType().name().toString();
    boolean locator =
        Annotations.has(method, EndpointFinder.PATH)
            && (result.matches("java.lang.(Class|Object)")
                || code.own(result).filter(it -> it.uses("ws.rs.")).isPresent());
    String delete = "If the method is not meant to be an endpoint, delete them.";
    if (!hasHttpMethod && !locator) {
      reportLost(method, lost, "The method has no @GET, @POST or the like.")
          .fix(delete)
          .orChangeService("Add the HTTP method's annotation, which opens the endpoint.");
    } else if (hasHttpMethod && !inResource) {
      reportLost(method, lost, "The class has no @Path, and is no locator's return type.")
          .fix("If a locator returns the class, declare it as the return type. " + delete)
          .orChangeService("Give the class a @Path, which opens its endpoints.");
    }
  }

  private List<AnnotationInstance> lostOn(AnnotationTarget target, String pattern) {
    var all = target.declaredAnnotations();
    return lost(
        all.stream().filter(it -> Annotations.matches(it, pattern)).toList(), documentTexts);
  }

  private static List<AnnotationInstance> lost(
      List<AnnotationInstance> annotations, Set<String> texts) {
    if (Annotations.find(annotations, "Operation").filter(Annotations::isHidden).isPresent()) {
      return List.of();
    }
    return Annotations.unpacked(annotations).stream()
        .filter(Annotations::isOpenApi)
        .filter(it -> !Annotations.isHidden(it) && it.value("ref") == null)
        .filter(it -> !Annotations.words(it).isEmpty())
        .filter(it -> Collections.disjoint(Annotations.words(it), texts))
        .toList();
  }

  private FindingDraft reportLost(
      AnnotationTarget target, List<AnnotationInstance> lost, String why) {
    List<String> names = lost.stream().map(Annotations::display).distinct().sorted().toList();
    String subject = String.join(" and ", names) + " on " + Code.describe(target);
    return report(target)
        .cause("%s %s not in the document. %s", subject, names.size() == 1 ? "is" : "are", why);
  }
}

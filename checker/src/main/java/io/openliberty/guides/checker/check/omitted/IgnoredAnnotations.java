package io.openliberty.guides.checker.check.omitted;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointFinder;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;

/**
 * OpenAPI annotations in places where Liberty doesn't look. It counts only if their words are lost.
 */
public final class IgnoredAnnotations {
  private static final String TOGETHER =
      "Keep the Jakarta REST and the OpenAPI annotations together, on one of the two.";
  private static final String MAPPER = "ws.rs.ext.ExceptionMapper";

  private final RuleContext context;
  private final Code code;
  private final Set<String> said;
  private final Set<ClassInfo> resources = new HashSet<>();
  private final Set<MethodInfo> declarations = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private IgnoredAnnotations(RuleContext context) {
    this.context = context;
    code = context.code();
    said = texts(context.document().root());
    for (Endpoint endpoint : context.endpoints().all()) {
      resources.add(endpoint.resource());
      declarations.addAll(endpoint.declarations());
    }
    declarations.forEach(it -> resources.add(it.declaringClass()));
  }

  public static List<Finding> find(RuleContext context) {
    IgnoredAnnotations check = new IgnoredAnnotations(context);
    context.endpoints().pairs().forEach(check::checkRoute);
    context.code().classes().stream().filter(context.scanning()::reads).forEach(check::checkClass);
    return check.findings;
  }

  private void checkRoute(Operation operation, Endpoint endpoint) {
    if (!context.scanning().reads(endpoint.resource())) {
      return;
    }
    for (MethodInfo other : endpoint.declarations()) {
      // An override that has annotations of its own is meant to replace those above it.
      boolean replaced =
          endpoint.declarations().indexOf(other)
                  > endpoint.declarations().indexOf(endpoint.method())
              && endpoint.method().annotations().stream().anyMatch(Annotations::isOpenApi);
      if (!other.equals(endpoint.method()) && !replaced) {
        report(
            other,
            other.annotations(),
            texts(operation.node()),
            "Liberty reads them only from the declaration that has @%s, which is %s."
                .formatted(endpoint.httpMethod(), endpoint),
            TOGETHER);
      }
    }
    for (AnnotationInstance annotation : endpoint.method().annotations()) {
      boolean onBody = endpoint.body().filter(annotation.target()::equals).isPresent();
      List<AnnotationInstance> alone = List.of(annotation);
      if (Annotations.is(annotation, "parameters.Parameter") && onBody) {
        report(
            endpoint.method(),
            alone,
            said,
            "That parameter is the request's body.",
            "Use @RequestBody there, or add @QueryParam or @PathParam.");
      } else if (Annotations.is(annotation, "media.Schema")
          && annotation.target().kind() == AnnotationTarget.Kind.METHOD) {
        report(
            endpoint.method(),
            alone,
            said,
            "It has no meaning on a resource method.",
            "Put it into @APIResponse(responseCode = \"200\", description = ..., content = @Content(schema = ...)).");
      } else if (Annotations.is(annotation, "responses.APIResponses")
          && hasRepeatedStatus(annotation)) {
        report(
            endpoint.method(),
            alone,
            said,
            "Of two with the same responseCode, the last wins.",
            "Join them into one, or correct the code.");
      } else if (Annotations.shortName(annotation.name()).matches("parameters.Parameters?")
          && !context.mayBeFiltered()
          && !UndocumentedSecurity.readsAuthorization(endpoint)) {
        report(
            endpoint.method(),
            alone,
            said,
            "Its name and its in fit none of the method's parameters.",
            "Put it on the parameter itself, and leave name and in out.");
      }
    }
  }

  private static boolean hasRepeatedStatus(AnnotationInstance responses) {
    List<String> statuses =
        Annotations.nested(responses).stream()
            .map(it -> Annotations.text(it, "responseCode"))
            .toList();
    return Set.copyOf(statuses).size() < statuses.size();
  }

  private void checkClass(ClassInfo type) {
    boolean resource = resources.contains(type);
    boolean application = code.isA(type, "ws.rs.core.Application");
    if (type.isAnnotation()
        || (!resource
            && !application
            && !Code.isConcrete(type)
            && !type.name().toString().endsWith("package-info"))) {
      return;
    }
    if (!application && !type.name().toString().endsWith("package-info")) {
      List<AnnotationInstance> global =
          named(
              type.declaredAnnotations(),
              resource ? "OpenAPIDefinition" : "OpenAPIDefinition|security.SecuritySchemes?");
      report(
          type,
          global,
          said,
          "Liberty looks for it on the Application class and in package-info.java.",
          "Move it to the class that extends Application.");
    }
    if (code.isA(type, MAPPER)) {
      checkMapper(type);
    } else if (resource && !Code.isConcrete(type) && !Annotations.has(type, EndpointFinder.PATH)) {
      report(
          type,
          named(type.declaredAnnotations(), "responses.APIResponses?"),
          said,
          "A class's responses are not inherited.",
          "Repeat them on each resource class.");
    }
    for (MethodInfo method : type.methods()) {
      if (!method.isSynthetic()
          && method.annotations().stream().anyMatch(Annotations::isOpenApi)
          && !code.isA(type, MAPPER)
          && !declarations.contains(method)) {
        checkStray(type, method, resource);
      }
    }
  }

  private void checkMapper(ClassInfo type) {
    List<AnnotationInstance> lost =
        lost(named(type.annotations(), "responses.APIResponses?"), said);
    String exception =
        code.supertypes(type).stream()
            .filter(it -> Annotations.shortName(it.name()).equals(MAPPER))
            .flatMap(it -> Code.argumentsOf(it).stream())
            .map(JsonTypes::display)
            .findFirst()
            .orElse("the exception");
    boolean statusKnown =
        lost.stream()
            .allMatch(
                it ->
                    context.document().operations().stream()
                        .anyMatch(
                            operation ->
                                operation
                                    .node()
                                    .get("responses")
                                    .has(Annotations.text(it, "responseCode"))));
    if (!statusKnown) {
      findings.add(
          Kind.IGNORED_ANNOTATION
              .at(
                  code.place(type),
                  "@APIResponse on %s is not in the document. It goes only to methods that declare the exception."
                      .formatted(Code.simpleName(type)),
                  "Add \"throws %s\" to the resource methods that can throw it."
                      .formatted(exception))
              .see("recipes/responses.adoc#exception-mappers"));
    }
  }

  private void checkStray(ClassInfo type, MethodInfo method, boolean resource) {
    List<AnnotationInstance> annotations =
        named(method.declaredAnnotations(), "Operation|responses.APIResponses?");
    boolean httpMethod =
        method.declaredAnnotations().stream()
            .anyMatch(it -> Annotations.shortName(it.name()).matches("ws\\.rs\\.[A-Z]+"));
    String result = method.returnType().name().toString();
    boolean locator =
        Annotations.has(method, EndpointFinder.PATH)
            && (result.matches("java.lang.(Class|Object)")
                || code.own(result).filter(it -> it.uses("ws.rs.")).isPresent());
    boolean overridden = !code.implementations(type.name().toString()).isEmpty();
    if (!httpMethod && !locator && !overridden) {
      report(
          method,
          annotations,
          said,
          "The method has no @GET, @POST or the like.",
          "Add the one that it should answer.");
    } else if (httpMethod && !resource && !overridden) {
      report(
          method,
          annotations,
          said,
          "The class has no @Path, and no sub-resource locator has it as its return type.",
          "Give the class a @Path, or declare it as the locator's return type.");
    }
  }

  private static List<AnnotationInstance> named(
      List<AnnotationInstance> annotations, String pattern) {
    return annotations.stream()
        .filter(it -> Annotations.shortName(it.name()).matches(pattern))
        .toList();
  }

  private static Set<String> texts(Node node) {
    return node.all().map(it -> it.text().strip()).collect(toSet());
  }

  private static List<AnnotationInstance> lost(
      List<AnnotationInstance> annotations, Set<String> present) {
    return annotations.stream()
        .filter(Annotations::isOpenApi)
        .flatMap(annotation -> Annotations.unpacked(annotation).stream())
        .filter(
            it ->
                !Annotations.isHidden(it)
                    && it.value("ref") == null
                    && !Annotations.words(it).isEmpty())
        .filter(
            it -> Annotations.words(it).stream().noneMatch(word -> present.contains(word.strip())))
        .toList();
  }

  private void report(
      AnnotationTarget target,
      List<AnnotationInstance> annotations,
      Set<String> present,
      String why,
      String fix) {
    List<String> names =
        lost(annotations, present).stream().map(Annotations::display).distinct().sorted().toList();
    if (!names.isEmpty()
        && annotations.stream()
            .noneMatch(it -> Annotations.is(it, "Operation") && Annotations.isHidden(it))) {
      findings.add(
          Kind.IGNORED_ANNOTATION
              .at(
                  code.place(target),
                  "%s on %s %s not in the document. %s"
                      .formatted(
                          String.join(" and ", names),
                          Code.describe(target),
                          names.size() == 1 ? "is" : "are",
                          why),
                  fix)
              .see(fix.equals(TOGETHER) ? "recipes/scanning.adoc#interfaces" : "")
              .suppresses(
                  names.contains("@Schema") ? List.of(MissingSchemas.subject(target)) : List.of()));
    }
  }
}

package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.PathTemplate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * A resource method, at one of the paths that lead to it.
 *
 * @param path from the class's {@code @Path} on, without the application's
 * @param resource the class at which the path starts
 * @param declarations the method as it is implemented, then the methods that it overrides
 * @param method the declaration that Liberty takes the annotations from
 * @param isLocated whether a sub-resource locator leads to it
 */
public record Endpoint(
    String httpMethod,
    PathTemplate path,
    ClassInfo resource,
    List<MethodInfo> declarations,
    MethodInfo method,
    Type returnType,
    List<EndpointParameter> parameters,
    boolean isLocated) {

  /** Stands for every HTTP method and every path below, where only the running code knows them. */
  public static final String ANYTHING = "*";

  static final String REST = "ws\\.rs\\..*";
  private static final String ROLES_ALLOWED = "annotation.security.RolesAllowed";

  /** Whether the result is the body itself, and so says nothing of status or media type. */
  public boolean returnsBody(Code code) {
    Type result = JsonTypes.unwrap(returnType());
    return JsonTypes.of(result).isPresent()
        || code.own(result).filter(it -> !code.isA(it, "ws.rs.core.Response")).isPresent();
  }

  public boolean returnsResponse() {
    return Annotations.shortName(JsonTypes.unwrap(returnType()).name())
        .equals("ws.rs.core.Response");
  }

  /** Whether {@code Produces} allows JSON, or says nothing. */
  public boolean mayProduceJson() {
    List<String> types = mediaTypes("Produces");
    return types.isEmpty() || types.stream().anyMatch(it -> Json.isJson(it) || it.contains("*"));
  }

  public boolean respondsThroughAParameter() {
    return method.descriptor().matches(".*(AsyncResponse|ServletResponse|SseEventSink).*");
  }

  /** Those on any declaration of the method, or else those on its classes. */
  public List<AnnotationInstance> annotations(String name) {
    List<AnnotationInstance> own =
        declarations.stream().flatMap(it -> Annotations.find(it, name).stream()).toList();
    Stream<ClassInfo> classes = Stream.of(resource, method.declaringClass());
    return own.isEmpty()
        ? classes.distinct().flatMap(it -> Annotations.find(it, name).stream()).toList()
        : own;
  }

  /** Those of its {@code Consumes} or {@code Produces}. Empty where they are not certain. */
  public List<String> mediaTypes(String annotation) {
    List<AnnotationInstance> found = annotations("ws.rs." + annotation);
    long annotated =
        declarations.stream().filter(it -> Annotations.any(it.annotations(), REST)).count();
    // An override with annotations of its own replaces all those above it, and a locator may
    // return a subclass that has others.
    if (found.size() != 1 || found.get(0).value() == null || annotated > 1 || isLocated) {
      return List.of();
    }
    return Stream.of(String.join(",", found.get(0).value().asStringArray()).split(","))
        .map(String::strip)
        .toList();
  }

  public List<EndpointParameter> parameters(String inPattern) {
    return parameters.stream().filter(it -> it.in().matches(inPattern)).toList();
  }

  public Optional<EndpointParameter> body() {
    return parameters("body").stream().findFirst();
  }

  public boolean readsAuthorization() {
    return parameters("header").stream()
        .anyMatch(it -> it.name().equalsIgnoreCase("Authorization"));
  }

  /** Liberty enforces the implementation's annotations, and ignores those of an interface. */
  public boolean hasRolesAllowed() {
    MethodInfo implementation = declarations.get(0);
    return !Annotations.has(implementation, "annotation.security.PermitAll")
        && (Annotations.has(implementation, ROLES_ALLOWED)
            || Annotations.has(implementation.declaringClass(), ROLES_ALLOWED));
  }

  public boolean isHidden() {
    return Annotations.find(method, "Operation").filter(Annotations::isHidden).isPresent();
  }

  @Override
  public String toString() {
    return Code.describe(method);
  }
}

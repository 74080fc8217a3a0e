package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.PathTemplate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;
import org.jboss.jandex.Type;

/**
 * A resource method, at one of the paths that lead to it.
 *
 * @param path from the class's {@code @Path} on, without the application's
 * @param resource the class at which the path starts
 * @param declarations the method as it is implemented, then the methods that it overrides
 * @param method the declaration that Liberty takes the annotations from
 * @param owner the class that declares it, as the resource sees it
 */
public record Endpoint(
    String httpMethod,
    PathTemplate path,
    ClassInfo resource,
    List<MethodInfo> declarations,
    MethodInfo method,
    Code.Ancestor owner) {

  /**
   * Stands for every HTTP method and every path below, where only the running code knows what is
   * served.
   */
  public static final String ANYTHING = "*";

  public Type returnType() {
    return owner.resolve(method.returnType());
  }

  /** Whether the result is the body itself, and so says nothing of status or media type. */
  public boolean returnsBody(Code code) {
    Type result = JsonTypes.unwrap(returnType());
    return JsonTypes.of(result).isPresent()
        || code.own(result.name().toString())
            .filter(
                file ->
                    Code.isConcrete(file.info()) && !code.isA(file.info(), "ws.rs.core.Response"))
            .isPresent();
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
    String parameters = method.descriptor();
    return Stream.of("AsyncResponse", "ServletResponse", "SseEventSink")
        .anyMatch(parameters::contains);
  }

  /** The method's own, or else its class's. */
  public Optional<AnnotationInstance> annotation(String name) {
    return Annotations.find(method, name).or(() -> Annotations.find(method.declaringClass(), name));
  }

  /** Those of its {@code Consumes} or {@code Produces}. Empty where they are not certain. */
  public List<String> mediaTypes(String annotation) {
    return annotation("ws.rs." + annotation).map(AnnotationInstance::value).stream()
        // An override or a subclass may name others.
        .filter(any -> declarations.size() == 1 && method.declaringClass().equals(resource))
        .flatMap(value -> Stream.of(value.asStringArray()))
        .flatMap(list -> Stream.of(list.split(",")))
        .map(String::strip)
        .toList();
  }

  /** The parameter that takes the request's body. */
  public Optional<MethodParameterInfo> body() {
    return method.parameters().stream()
        .filter(
            parameter ->
                parameter.declaredAnnotations().stream()
                    .noneMatch(
                        it -> Annotations.shortName(it.name()).matches("ws\\.rs\\..*|.*Param")))
        .findFirst();
  }

  /** Those of the method's parameters, and those within its beans of parameters. */
  public Stream<AnnotationInstance> parameterAnnotations(Code code) {
    return method.parameters().stream()
        .flatMap(
            parameter ->
                Annotations.has(parameter, "ws.rs.BeanParam")
                    ? code.hierarchy(parameter.type()).stream()
                        .flatMap(it -> it.info().annotations().stream())
                    : parameter.annotations().stream());
  }

  /** The type of a parameter or of a bean's field. */
  public Optional<Type> typeOf(AnnotationTarget reader) {
    Type type =
        reader instanceof FieldInfo field
            ? field.type()
            : reader instanceof MethodParameterInfo parameter ? parameter.type() : null;
    return Optional.ofNullable(type).map(owner::resolve).map(JsonTypes::unwrap);
  }

  public boolean hasRolesAllowed() {
    return annotation("annotation.security.RolesAllowed").isPresent()
        && !Annotations.has(method, "annotation.security.PermitAll");
  }

  public boolean isHidden() {
    return Annotations.find(method, "Operation").filter(Annotations::isHidden).isPresent();
  }

  @Override
  public String toString() {
    return Code.describe(method);
  }
}

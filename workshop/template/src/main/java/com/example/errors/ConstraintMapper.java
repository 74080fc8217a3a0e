package com.example.errors;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Turns broken constraints, such as {@code @NotBlank}, into a 400 that names each property. */
@Provider
public class ConstraintMapper implements ExceptionMapper<ConstraintViolationException> {

  @Context ResourceInfo resource;

  @Override
  public Response toResponse(ConstraintViolationException failure) {
    Map<String, String> fields = new TreeMap<>();
    for (ConstraintViolation<?> violation : failure.getConstraintViolations()) {
      var nodes = StreamSupport.stream(violation.getPropertyPath().spliterator(), false);
      if (nodes.noneMatch(node -> node.getKind() == ElementKind.RETURN_VALUE)) {
        fields.merge(path(violation), violation.getMessage(), (a, b) -> a + "; " + b);
      }
    }
    // If the client broke no constraint, the service did, or a validator failed.
    return new ErrorMapper().toResponse(fields.isEmpty() ? failure : new InvalidValues(fields));
  }

  /** The violation's own path starts with the Java method, and has Java's names. */
  private String path(ConstraintViolation<?> violation) {
    String path = "";
    Type type = Object.class;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.isInIterable()) {
        String index = "[" + Objects.toString(node.getIndex(), "") + "]";
        path += node.getKey() == null ? index : "." + node.getKey();
      }
      if (node.getKind() == ElementKind.PARAMETER) {
        int index = node.as(Path.ParameterNode.class).getParameterIndex();
        var parameter = resource.getResourceMethod().getParameters()[index];
        path = nameIn(Stream.of(parameter.getAnnotations())).orElse("");
        type = parameter.getParameterizedType();
      } else if (node.getKind() == ElementKind.PROPERTY) {
        // The leaf's class comes in where the declared type is only its supertype.
        var members = new ArrayList<>(membersOf(type, node.getName()));
        members.addAll(membersOf(violation.getLeafBean().getClass(), node.getName()));
        var annotations = members.stream().flatMap(it -> Stream.of(it.getAnnotations()));
        path += "." + nameIn(annotations).orElse(node.getName());
        type =
            !members.isEmpty() && members.get(0) instanceof Field it ? it.getGenericType() : type;
      }
    }
    return path.isEmpty() ? "body" : path.substring(path.startsWith(".") ? 1 : 0);
  }

  /** A property's field, getter and setter, in a class or in the items of a collection. */
  private static List<AccessibleObject> membersOf(Type type, String property) {
    List<AccessibleObject> members = new ArrayList<>();
    if (type instanceof ParameterizedType generic) {
      Stream.of(generic.getActualTypeArguments())
          .forEach(it -> members.addAll(membersOf(it, property)));
    } else if (type instanceof Class<?> owner) {
      members.addAll(List.of(owner.getDeclaredFields()));
      members.addAll(List.of(owner.getDeclaredMethods()));
      members.removeIf(it -> !((Member) it).getName().matches("(?i)(get|set|is)?" + property));
      members.addAll(
          membersOf(owner.isArray() ? owner.componentType() : owner.getSuperclass(), property));
    }
    return members;
  }

  /** The name that JsonbProperty gives, or an annotation such as QueryParam. */
  public static Optional<String> nameIn(Stream<Annotation> annotations) {
    for (Annotation annotation : annotations.toList()) {
      String kind = annotation.annotationType().getSimpleName();
      if (kind.equals("JsonbProperty") || kind.endsWith("Param") && !kind.equals("BeanParam")) {
        try {
          return Optional.of((String) annotation.getClass().getMethod("value").invoke(annotation))
              .filter(name -> !name.isEmpty());
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return Optional.empty();
  }
}

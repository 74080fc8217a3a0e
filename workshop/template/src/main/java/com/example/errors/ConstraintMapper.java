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
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns broken constraints, such as {@code @NotBlank}, into a 400 that names each field. */
@Provider
public class ConstraintMapper implements ExceptionMapper<ConstraintViolationException> {

  private static final Pattern RENAMED =
      Pattern.compile("(?:Param|JsonbProperty)\\([^)]*?\"(.+?)\"");

  @Context ResourceInfo resource;

  @Override
  public Response toResponse(ConstraintViolationException failure) {
    Map<String, String> fields = new TreeMap<>();
    for (ConstraintViolation<?> violation : failure.getConstraintViolations()) {
      if (violation.getPropertyPath().toString().matches("\\w+\\.<return value>.*")) {
        // The service broke its own rule, which is not the caller's fault.
        return new UnexpectedErrorMapper().toResponse(failure);
      }
      fields.merge(field(violation), violation.getMessage(), (a, b) -> a + "; " + b);
    }
    return BadRequests.ofFields(fields).getResponse();
  }

  /** The path starts with the Java method and its parameter, which callers know nothing of. */
  private String field(ConstraintViolation<?> violation) {
    String field = "";
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.isInIterable()) {
        String index = "[" + Objects.toString(node.getIndex(), "") + "]";
        field += node.getKey() == null ? index : "." + node.getKey();
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        field += "." + nameOf(node.getName(), violation.getLeafBean().getClass());
      } else if (node.getKind() == ElementKind.PARAMETER) {
        int index = node.as(Path.ParameterNode.class).getParameterIndex();
        field = nameIn(resource.getResourceMethod().getParameterAnnotations()[index], "");
      }
    }
    return field.isEmpty() ? "body" : field.replaceFirst("^\\.", "");
  }

  private static String nameOf(String property, Class<?> owner) {
    try {
      return nameIn(owner.getDeclaredField(property).getAnnotations(), property);
    } catch (NoSuchFieldException e) {
      return owner.getSuperclass() == null ? property : nameOf(property, owner.getSuperclass());
    }
  }

  private static String nameIn(Annotation[] annotations, String otherwise) {
    Matcher name = RENAMED.matcher(Arrays.toString(annotations));
    return name.find() ? name.group(1) : otherwise;
  }
}

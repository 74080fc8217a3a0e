package com.example.errors;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.StreamSupport;

/** Turns broken constraints, such as {@code @NotBlank}, into a 400 that names each field. */
@Provider
public class ConstraintMapper implements ExceptionMapper<ConstraintViolationException> {

  @Context ResourceInfo resource;

  @Override
  public Response toResponse(ConstraintViolationException failure) {
    Map<String, String> fields = new TreeMap<>();
    for (ConstraintViolation<?> violation : failure.getConstraintViolations()) {
      if (isInReturnValue(violation.getPropertyPath())) {
        // The service broke its own rule, which is not the caller's fault.
        return new UnexpectedErrorMapper().toResponse(failure);
      }
      fields.merge(
          field(violation.getPropertyPath()), violation.getMessage(), (a, b) -> a + "; " + b);
    }
    return BadRequests.ofFields(fields);
  }

  private static boolean isInReturnValue(Path path) {
    return StreamSupport.stream(path.spliterator(), false)
        .anyMatch(node -> node.getKind() == ElementKind.RETURN_VALUE);
  }

  /** The path starts with the Java method and its parameter, which callers know nothing of. */
  private String field(Path path) {
    StringBuilder field = new StringBuilder();
    String parameter = "";
    for (Path.Node node : path) {
      if (node.isInIterable()) {
        field.append(
            node.getKey() != null
                ? "." + node.getKey()
                : "[" + Objects.toString(node.getIndex(), "") + "]");
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        field.append('.').append(node.getName());
      } else if (node.getKind() == ElementKind.PARAMETER) {
        parameter = nameOf(node.as(Path.ParameterNode.class).getParameterIndex());
      }
    }
    return field.isEmpty() ? parameter : field.toString().replaceFirst("^\\.", "");
  }

  private String nameOf(int parameter) {
    for (Annotation annotation :
        resource.getResourceMethod().getParameterAnnotations()[parameter]) {
      if (annotation instanceof QueryParam query) {
        return query.value();
      } else if (annotation instanceof PathParam path) {
        return path.value();
      } else if (annotation instanceof HeaderParam header) {
        return header.value();
      } else if (annotation instanceof FormParam form) {
        return form.value();
      }
    }
    return "body";
  }
}

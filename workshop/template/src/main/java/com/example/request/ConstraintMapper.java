package com.example.request;

import com.example.errors.ErrorMapper;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.TreeMap;
import java.util.stream.StreamSupport;

/** Turns broken constraints, such as {@code @NotBlank}, into a 400 that names each property. */
@Provider
public class ConstraintMapper implements ExceptionMapper<ConstraintViolationException> {

  @Context ResourceInfo resource;

  @Override
  public Response toResponse(ConstraintViolationException failure) {
    var fields = new TreeMap<String, String>();
    for (ConstraintViolation<?> violation : failure.getConstraintViolations()) {
      var nodes = StreamSupport.stream(violation.getPropertyPath().spliterator(), false);
      if (nodes.noneMatch(it -> it.getKind() == ElementKind.RETURN_VALUE) && fields.size() < 20) {
        fields.merge(path(violation), violation.getMessage(), (a, b) -> a + "; " + b);
      }
    }
    // If the client broke no constraint, the service did, or a validator failed.
    return new ErrorMapper().toResponse(fields.isEmpty() ? failure : ErrorMapper.invalid(fields));
  }

  /** The violation's own path starts with the Java method, and has Java's names. */
  private String path(ConstraintViolation<?> violation) {
    String path = "";
    JavaType type = JavaType.ANY;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.isInIterable()) {
        String index = node.getIndex() == null ? "[]" : "[" + node.getIndex() + "]";
        path += node.getKey() == null ? index : "." + node.getKey();
        type = type.item();
      }
      if (node.getKind() == ElementKind.PARAMETER) {
        int index = node.as(Path.ParameterNode.class).getParameterIndex();
        var parameter = resource.getResourceMethod().getParameters()[index];
        path = Property.valueOf(parameter.getAnnotations(), Property.NAMES, "");
        type = type.resolve(parameter.getParameterizedType());
      } else if (node.getKind() == ElementKind.PROPERTY) {
        // The declared type can be a supertype, which lacks the property.
        String key = Property.key(node.getName());
        JavaType leaf = type.resolve(violation.getLeafBean().getClass());
        Property property = Property.of(type).getOrDefault(key, Property.of(leaf).get(key));
        path += "." + (property == null ? node.getName() : property.name);
        type = property == null ? JavaType.ANY : property.type;
      }
    }
    return path.isEmpty() ? (type.isModel() ? "body" : "request") : path.replaceFirst("^\\.", "");
  }
}

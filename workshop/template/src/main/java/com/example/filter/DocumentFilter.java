package com.example.filter;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Completes the OpenAPI document. */
public class DocumentFilter implements OASFilter {

  /** Adds the responses to bad requests. Any request can be bad, if only in a header. */
  @Override
  public Operation filterOperation(Operation operation) {
    addIfAbsent(operation, "400", OASFactory.createAPIResponse().ref("Invalid"));
    if (operation.getRequestBody() != null) {
      var json = OASFactory.createMediaType().schema(OASFactory.createSchema().ref("ErrorMessage"));
      var content = OASFactory.createContent().addMediaType("application/json", json);
      var tooLarge = OASFactory.createAPIResponse().description("The body is too large.");
      addIfAbsent(operation, "413", tooLarge.content(content));
      addIfAbsent(operation, "415", OASFactory.createAPIResponse().ref("NotJson"));
    }
    return operation;
  }

  /** Liberty calls a LocalDateTime a date-time, which has an offset. Only its example differs. */
  @Override
  public Schema filterSchema(Schema schema) {
    boolean dateTime = "date-time".equals(schema.getFormat());
    boolean noOffset = String.valueOf(schema.getExamples()).matches(".*T[0-9:.]+]");
    return dateTime && noOffset ? schema.format("date-time-local") : schema;
  }

  private static void addIfAbsent(Operation operation, String status, APIResponse response) {
    if (operation.getResponses() != null && !operation.getResponses().hasAPIResponse(status)) {
      operation.getResponses().addAPIResponse(status, response);
    }
  }
}

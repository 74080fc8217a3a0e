package com.example.filter;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;

import com.example.request.ApiDocument;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Completes the OpenAPI document, and hands it to the code that checks requests. */
public class DocumentFilter implements OASFilter {

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setInfo(OASFactory.createInfo().title("Example API").version("1.0.0"));
    ApiDocument.current = document;
  }

  /** Adds the responses to bad requests. Any request can be bad, if only in a header. */
  @Override
  public Operation filterOperation(Operation operation) {
    addIfAbsent(operation, "400", createAPIResponse().ref("Invalid"));
    if (operation.getRequestBody() != null) {
      var json = OASFactory.createMediaType().schema(OASFactory.createSchema().ref("ErrorMessage"));
      var tooLarge = createAPIResponse().description("The body is too large.");
      tooLarge.content(OASFactory.createContent().addMediaType("application/json", json));
      addIfAbsent(operation, "413", tooLarge);
      addIfAbsent(operation, "415", createAPIResponse().ref("NotJson"));
    }
    return operation;
  }

  /** Liberty calls a LocalDateTime a date-time, which has an offset. Only its example differs. */
  @Override
  public Schema filterSchema(Schema schema) {
    boolean local = String.valueOf(schema.getExamples()).matches(".*T[0-9:.]+]");
    if (local && "date-time".equals(schema.getFormat())) {
      schema.setFormat("date-time-local");
    }
    return schema;
  }

  private static void addIfAbsent(Operation operation, String status, APIResponse response) {
    if (operation.getResponses() != null && !operation.getResponses().hasAPIResponse(status)) {
      operation.getResponses().addAPIResponse(status, response);
    }
  }
}

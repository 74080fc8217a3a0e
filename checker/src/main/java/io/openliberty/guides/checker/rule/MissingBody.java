package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;

@RuleInfo(
    name = "missing-body",
    level = Level.MISTAKE,
    summary = "A request's body or form is missing from the document.",
    explanation = "Liberty documents it only if it knows the media type.",
    recipe = "recipes/requests.adoc#request-body")
final class MissingBody extends OperationRule {

  private static final String WHOLE_FORM = "ws\\.rs\\.core\\.(Form|MultivaluedMap)";

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (!operation.httpMethod().matches("POST|PUT|PATCH")
        || operation.requestBody().exists()
        || !endpoint.annotations("ws.rs.Consumes").isEmpty()
        || !scanning.reads(endpoint.resource())) {
      return;
    }
    List<EndpointParameter> parts =
        endpoint.parameters("body|form").stream()
            .filter(it -> it.use().annotations().stream().noneMatch(Annotations::isHidden))
            .toList();
    if (parts.stream().anyMatch(UndescribedUpload::isUpload)) {
      report(operation, endpoint, "an upload", "multipart/form-data");
    } else if (parts.stream().anyMatch(it -> it.in().equals("form") || it.hasType(WHOLE_FORM))) {
      report(operation, endpoint, "a form", Document.FORM);
    } else if (parts.stream()
        .anyMatch(it -> code.own(it.itemType()).isPresent() || bodies.isBound(it.type()))) {
      report(operation, endpoint, "a body", "application/json");
    }
  }

  private void report(Operation operation, Endpoint endpoint, String what, String mediaType) {
    String fix =
        endpoint.body().isPresent()
            ? "Put @RequestBody(content = @Content(mediaType = %s)) on the parameter."
            : "Put @RequestBody(content = @Content(mediaType = %s, schema = ...)) on the method, with a @SchemaProperty for each field.";
    report(endpoint.method())
        .cause(
            "%s takes %s, but the document gives %s none, since no @Consumes names its media type.",
            endpoint, what, operation)
        .fix(fix, quote(mediaType))
        .orChangeService(
            "Put @Consumes(%s) on the method. Any other Content-Type then gets a 415.",
            quote(mediaType));
  }
}

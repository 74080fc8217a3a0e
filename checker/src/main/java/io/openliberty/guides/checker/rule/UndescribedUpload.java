package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;

@RuleInfo(
    name = "undescribed-upload",
    level = Level.MISTAKE,
    summary = "An uploaded file is documented as an object.",
    explanation = "Swagger UI then offers no file to send.",
    recipe = "recipes/requests.adoc#file-upload")
final class UndescribedUpload extends OperationRule {

  static boolean isUpload(EndpointParameter parameter) {
    return parameter.hasType("ws\\.rs\\.core\\.EntityPart|.*\\.(IAttachment|IMultipartBody)");
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    Node form = document.requestSchema(operation, "multipart/form-data");
    for (EndpointParameter parameter : endpoint.parameters("body|form")) {
      boolean whole = parameter.in().equals("body");
      Node part = document.properties(form).get(parameter.name());
      if (isUpload(parameter)
          && (whole
              ? document.types(form).contains("array")
              : part != null && isEmptyObject(part))) {
        String problem =
            whole
                ? "its body is documented as an array"
                : "its part " + quote(parameter.name()) + " is documented as an object";
        report(endpoint.method())
            .cause(
                "%s takes an upload, but %s, so clients offer no file to send.", operation, problem)
            .fix(
                "Describe the form in @RequestBody, as an object whose file parts have type string and format binary.");
        return;
      }
    }
  }

  /** A part that holds JSON is rightly an object, but then it has properties. */
  private boolean isEmptyObject(Node schema) {
    return document.types(schema).contains("object")
        && document.properties(schema).isEmpty()
        && !schema.has("additionalProperties");
  }
}

package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.MethodParameterInfo;
import org.jboss.jandex.Type;

/** An upload whose parts are documented as Java objects, so that no client can send a file. */
public final class Uploads {
  private static final String PART =
      "ws\\.rs\\.core\\.EntityPart|.*\\.(IAttachment|IMultipartBody)";

  private Uploads() {}

  public static List<Finding> find(RuleContext context) {
    return context
        .endpoints()
        .inPairs((operation, endpoint) -> check(context, operation, endpoint));
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, Endpoint endpoint) {
    Document document = context.document();
    Node schema =
        document
            .follow(operation.node().get("requestBody"))
            .get("content")
            .get("multipart/form-data")
            .get("schema");
    for (MethodParameterInfo parameter : endpoint.method().parameters()) {
      Type part = JsonTypes.content(parameter.type()).orElse(parameter.type());
      Optional<String> name =
          Annotations.find(parameter, "ws.rs.FormParam").map(it -> Annotations.text(it, "value"));
      Node described =
          name.map(
                  it ->
                      document
                          .properties(schema)
                          .getOrDefault(it, schema.get("properties").get(it)))
              .orElse(schema);
      List<String> types = document.types(described);
      // A part that holds JSON is rightly an object, but then it has properties.
      boolean wrong =
          name.isPresent()
              ? types.contains("object")
                  && document.properties(described).isEmpty()
                  && !described.has("additionalProperties")
              : types.contains("array");
      if (wrong && Annotations.shortName(part.name()).matches(PART)) {
        return Optional.of(
            Kind.UNDESCRIBED_UPLOAD.at(
                context.code().place(endpoint.method()),
                "%s takes an upload, but %s is documented as an %s, so clients offer no file to send."
                    .formatted(
                        operation,
                        name.map(it -> "its part " + quote(it)).orElse("its body"),
                        name.isPresent() ? "object" : "array"),
                "Describe the form in @RequestBody, as an object whose file parts have type string and format binary."));
      }
    }
    return Optional.empty();
  }
}

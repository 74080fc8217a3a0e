package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.TracedValue;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;
import java.util.regex.Pattern;
import org.jboss.jandex.ClassType;

@RuleInfo(
    name = "wrong-media-type",
    level = Level.MISTAKE,
    otherLevelIf = "a method sends plain text as JSON",
    summary = "A documented media type is not the one that the code reads or sends.",
    explanation = "@Content only documents; @Consumes and @Produces decide.")
final class WrongMediaType extends OperationRule {

  static final String SEND_AS_TEXT =
      "Send it as text, with @Produces(MediaType.TEXT_PLAIN) or the Response's type(), or send an object.";

  @Override
  void check(Operation operation, Endpoint endpoint) {
    compare(operation, endpoint, "Consumes", operation.requestBody());
    if (binding.mayWrapBodies()) {
      return;
    }
    // A Response can have any media type.
    if (endpoint.returnsBody(code)) {
      compare(operation, endpoint, "Produces", operation.responses().get("200"));
    }
    List<String> produced = endpoint.mediaTypes("Produces");
    if (!produced.isEmpty()
        && produced.stream().allMatch(Json::isJson)
        && !binding.isHandWritten(ClassType.STRING_TYPE)
        && context.returned(endpoint).all().stream()
            .anyMatch(it -> it.value() == TracedValue.Simple.PLAIN_TEXT)) {
      report(endpoint.method())
          .cause(
              "%s sends plain text as %s. The text is not JSON, so no JSON client can parse it.",
              endpoint, produced.get(0))
          .fix(SEND_AS_TEXT)
          .fixChangesService()
          .asHint()
          .about(Topics.textBody(operation));
    }
  }

  private void compare(Operation operation, Endpoint endpoint, String annotation, Node body) {
    List<String> declared = endpoint.mediaTypes(annotation);
    Node content = document.follow(body).get("content");
    for (String type : content.keys()) {
      if (!declared.isEmpty()
          && declared.stream().noneMatch(it -> covers(it, type) || covers(type, it))) {
        report(origin(body, type))
            .cause(
                "The document gives %s the media type %s, but %s has @%s for %s.",
                operation, type, endpoint, annotation, declared)
            .fix(
                "Document that media type instead. A @Content without a mediaType takes that of @%s.",
                annotation)
            .orChangeService("Change @%s to the documented media type.", annotation)
            .suppresses(content.pointer());
        return;
      }
    }
  }

  private static boolean covers(String range, String type) {
    return Json.mediaType(type)
        .matches(Pattern.quote(Json.mediaType(range)).replace("*", "\\E.*\\Q"));
  }
}

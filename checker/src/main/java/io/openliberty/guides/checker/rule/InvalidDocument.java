package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

@RuleInfo(
    name = "invalid-document",
    level = Level.MISTAKE,
    otherLevelIf = "the error is in info, tags or externalDocs",
    summary = "Liberty's validation reports an error that no other rule explains.",
    explanation = "Liberty logs it, and serves the document anyway.")
final class InvalidDocument extends Rule {

  private static final Pattern LINE =
      Pattern.compile("(?m)^\\s*- [^:：]*[:：]\\h*(.*?)[,，、][^,，、#]*#(/.*?|)\\s*$");
  private static final Pattern QUOTED = Pattern.compile("[\"“„«「]\\h*([^\"“”»」]+?)\\h*[\"“”»」]");
  private static final String UNDEFINED = "does not define a path parameter";
  private static final String DEFINE_THE_SCHEME =
      "Define a @SecurityScheme with that securitySchemeName on the Application class, or correct the name.";

  /** Fixes for the commonest messages. Those in other languages get the general one. */
  private static final Map<String, String> FIXES =
      Map.of(
          UNDEFINED,
          "Put @Parameter(name = ..., in = ParameterIn.PATH, schema = ...) on the method, with the name in the path's braces.",
          "declared security scheme",
          DEFINE_THE_SCHEME,
          "does not contain a \"schema\"|must contain either a schema",
          "Give it a schema, such as schema = @Schema(type = SchemaType.STRING).",
          "Required \".*\" field is missing",
          "Add that field to the element.",
          "must contain a valid URL",
          "Write the URL in full, with its https://",
          "must contain a valid email",
          "Write the address like team@example.com",
          "is not unique|defines a duplicated",
          "Keep one of the two in the document.",
          "must have \"items\"",
          "Say what the array holds: implementation in @Schema, or items in the file.",
          "Link Object",
          "Give the link one operationId, which an operation of the document has.");

  @Override
  void check() {
    String errors = context.current().last("CWWKO1650E").map(ServerLog.Message::text).orElse("");
    LINE.matcher(errors).results().forEach(line -> check(line.group(1), line.group(2)));
  }

  private void check(String message, String pointer) {
    // Nothing false follows from this, and authors leave it to a filter that is yet to be written.
    if (message.contains("description") && pointer.matches(".*/responses/\\w+")) {
      return;
    }
    boolean security = pointer.endsWith("/security");
    String fix =
        FIXES.entrySet().stream()
            .filter(entry -> Pattern.compile(entry.getKey()).matcher(message).find())
            .map(Map.Entry::getValue)
            .min(Comparator.naturalOrder())
            .orElse(security ? DEFINE_THE_SCHEME : "Correct the element at that location.");
    List<String> quoted = QUOTED.matcher(message).results().map(it -> it.group(1)).toList();
    // The names of fields and methods are everywhere, and so tell nothing of the file.
    String[] clues =
        quoted.stream()
            .filter(it -> !it.matches("[A-Z]+|/.*|name|url|schema|content|description|required"))
            .toArray(String[]::new);
    Node part = document.root().at(pointer);
    FindingDraft finding =
        report(origin(part, clues))
            .cause("Liberty finds the document invalid at %s. %s.", part, message)
            .fix(fix)
            .hintIf(pointer.matches("/(info|tags)(/.*)?|.*/externalDocs"))
            .recipe(pointer.contains("/security") ? "recipes/security.adoc#schemes" : "")
            .about(quoted)
            .about(pointer, security ? Topics.SECURITY : pointer);
    if (fix.equals(FIXES.get(UNDEFINED))) {
      finding.orChangeService(
          "If the method needs the value, give it a @PathParam of exactly that name.");
    }
  }
}

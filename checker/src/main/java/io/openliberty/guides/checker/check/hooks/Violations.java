package io.openliberty.guides.checker.check.hooks;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What Liberty's validation finds, and no other check has explained. */
public final class Violations {

  private static final Pattern LINE =
      Pattern.compile("(?m)^\\s*- [^:：]*[:：]\\h*(.*?)[,，、][^,，、#]*#(/.*?|)\\s*$");
  private static final Pattern QUOTED = Pattern.compile("[\"“„«「]\\h*([^\"“”»」]+?)\\h*[\"“”»」]");

  private static final String DEFINE_THE_SCHEME =
      "Define a @SecurityScheme with that securitySchemeName on the Application class, or correct the name.";

  /** Fixes for the commonest messages. Those in other languages get the general one. */
  private static final Map<String, String> FIXES =
      Map.of(
          "does not define a path parameter",
              "Give the method a @PathParam of exactly the name in the path's braces.",
          "that (is|are) not declared",
              "Put the parameter's name into the @Path in braces, or make it a @QueryParam.",
          "declared security scheme", DEFINE_THE_SCHEME,
          "does not contain a \"schema\"|must contain either a schema",
              "Give it a schema, such as schema = @Schema(type = SchemaType.STRING).",
          "Required \".*\" field is missing", "Add that field to the element.",
          "must contain a valid URL", "Write the URL in full, with its https://",
          "must contain a valid email", "Write the address like team@example.com",
          "is not unique|defines a duplicated", "Keep one of the two.",
          "must have \"items\"",
              "Say what the array holds: implementation in @Schema, or items in the file.",
          "Link Object", "Give the link one operationId, which an operation of the document has.");

  private Violations() {}

  public static List<Finding> find(RuleContext context) {
    return context.current().last("CWWKO1650E").stream()
        .flatMap(message -> LINE.matcher(message.text()).results())
        .filter(line -> !isUndescribedResponse(line.group(1), line.group(2)))
        .map(line -> explain(context, line.group(1), line.group(2)))
        .toList();
  }

  /** Nothing false follows from it, and authors leave it to a filter that is yet to be written. */
  private static boolean isUndescribedResponse(String message, String pointer) {
    return message.contains("description") && pointer.matches(".*/responses/\\w+");
  }

  private static Finding explain(RuleContext context, String message, String pointer) {
    List<String> quoted = QUOTED.matcher(message).results().map(it -> it.group(1)).toList();
    String fix =
        FIXES.entrySet().stream()
            .filter(entry -> Pattern.compile(entry.getKey()).matcher(message).find())
            .map(Map.Entry::getValue)
            .min(Comparator.naturalOrder())
            .orElse(
                pointer.endsWith("/security")
                    ? DEFINE_THE_SCHEME
                    : "Fix the element at that location.");
    // The names of fields and methods are everywhere, and so tell nothing of the file.
    String[] clues =
        quoted.stream()
            .filter(it -> !it.matches("[A-Z]+|/.*|name|url|schema|content|description|required"))
            .toArray(String[]::new);
    // A slip in what only people read makes nothing false.
    boolean prose = pointer.matches("/(info|tags)(/.*)?|.*/externalDocs");
    return Kind.INVALID_DOCUMENT
        .at(
            context.origins().of(pointer, clues),
            "Liberty finds the document invalid at %s. %s."
                .formatted(context.document().root().at(pointer), message),
            fix)
        .mistakeIf(!prose)
        .see(pointer.contains("/security") ? "recipes/security.adoc#schemes" : "")
        .about(quoted)
        .about(pointer, pointer.endsWith("/security") ? Topics.SECURITY : pointer);
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;

/** OpenAPI 3.0's {@code nullable} in a 3.1 file, which Liberty serves as it stands. */
public final class OldKeywords {

  private OldKeywords() {}

  public static List<Finding> find(RuleContext context) {
    Document document = context.document();
    return document.objects().stream()
        .filter(schema -> !document.isVersion30() && schema.text("nullable").equals("true"))
        .filter(schema -> schema.has("type") && !schema.get("type").says("null"))
        .map(
            schema ->
                Kind.OLD_KEYWORD
                    .at(
                        context.origins().of(schema.get("nullable").pointer(), "nullable"),
                        "nullable means nothing in OpenAPI 3.1, so %s does not allow null."
                            .formatted(schema),
                        "Add null to its type instead, as in type: [string, \"null\"]")
                    .suppresses(Topics.json(schema)))
        .toList();
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.ArrayList;
import java.util.List;

/** An empty document for which no other check has found the cause. */
public final class NoOperations {

  private NoOperations() {}

  public static List<Finding> find(RuleContext context) {
    Document document = context.document();
    if (!document.root().exists()
        || !document.operations().isEmpty()
        || context.endpoints().all().stream().allMatch(Endpoint::isHidden)) {
      return List.of();
    }
    List<Place> suspects =
        new ArrayList<>(
            context.filterAndReader().stream().map(it -> context.code().place(it.info())).toList());
    suspects.add(context.serverXml());
    return List.of(
        Kind.NO_OPERATIONS
            .at(
                new Place(Place.all(suspects).spots(), false),
                "The document has no operations, though the code has resource methods.",
                "See that the application runs, that mpOpenAPI in server.xml includes it, and that no filter returns null and no mp.openapi.scan setting in the environment removes them.")
            .about(Topics.EMPTY));
  }
}

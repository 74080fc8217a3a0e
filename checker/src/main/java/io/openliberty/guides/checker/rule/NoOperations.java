package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.message.Place;
import java.util.ArrayList;
import java.util.List;

@RuleInfo(
    name = "no-operations",
    level = Level.MISTAKE,
    summary = "The document is empty, and no other rule knows why.",
    explanation = "A filter or a setting may remove the operations.",
    recipe = "troubleshooting.adoc#the-document-is-empty",
    needs = Needs.SERVER)
final class NoOperations extends Rule {

  @Override
  void check() {
    if (document.root().exists() && context.lacksOperations()) {
      List<Place> suspects = new ArrayList<>(context.filterAndReader());
      suspects.add(context.serverXml());
      report(Place.suspects(suspects))
          .cause("The document has no operations, though the code has resource methods.")
          .fix(
              "See that the application runs, that mpOpenAPI in server.xml includes it, and that no filter returns null and no mp.openapi.scan setting in the environment removes them.")
          .about(Topics.NO_DOCUMENT, Topics.NO_OPERATIONS);
    }
  }
}

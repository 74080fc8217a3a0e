package io.openliberty.guides.checker.check.setup;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.OASConfig;

/** A setting of the servers of a path or operation that the document doesn't have. */
public final class ServersForNothing {

  private ServersForNothing() {}

  public static List<Finding> find(RuleContext context) {
    List<String> targets = new ArrayList<>();
    for (Operation operation : context.document().operations()) {
      targets.add(OASConfig.SERVERS_PATH_PREFIX + operation.path());
      targets.add(OASConfig.SERVERS_OPERATION_PREFIX + operation.node().text("operationId"));
    }
    // Merging changes paths and ids.
    return context.settings().all().stream()
        .filter(
            it ->
                it.key().startsWith(OASConfig.SERVERS + ".")
                    && !targets.contains(it.key())
                    && !context.isShared())
        .map(
            it ->
                Kind.WRONG_SETTING.at(
                    it.place(),
                    quote(it.key()) + " names no path or operationId of the document.",
                    Spelling.suggest(it.key(), targets, "Correct the name, or delete the line.")))
        .toList();
  }
}

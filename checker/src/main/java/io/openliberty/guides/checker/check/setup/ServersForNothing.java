package io.openliberty.guides.checker.check.setup;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.OASConfig;

/** A setting of the servers of a path or operation that the document doesn't have. */
public final class ServersForNothing {

  private ServersForNothing() {}

  public static List<Finding> find(Facts facts) {
    List<String> targets = new ArrayList<>();
    for (Operation operation : facts.document().operations()) {
      targets.add(OASConfig.SERVERS_PATH_PREFIX + operation.path());
      targets.add(OASConfig.SERVERS_OPERATION_PREFIX + operation.node().text("operationId"));
    }
    // Merging changes paths and ids.
    return facts.settings().all().stream()
        .filter(
            it ->
                it.key().startsWith(OASConfig.SERVERS + ".")
                    && !targets.contains(it.key())
                    && !facts.isShared())
        .map(
            it ->
                Kind.WRONG_SETTING.at(
                    it.place(),
                    quote(it.key()) + " names no path or operationId of the document.",
                    Words.suggest(it.key(), targets, "Correct the name, or delete the line.")))
        .toList();
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.server.ServerLog;
import java.util.List;

@RuleInfo(
    name = "rejected-configuration",
    level = Level.HINT,
    otherLevelIf = "the document is then empty",
    summary = "Liberty rejects a value in the mpOpenAPI element of server.xml.",
    explanation = "It carries on without that value.",
    recipe = "recipes/publishing.adoc#turning-on",
    needs = Needs.SERVER)
final class RejectedConfiguration extends Rule {

  private static final String UPDATE = "CWWKG0016I";
  private static final String INVALID = "CWWKO16(7[2567]E|7[89]W|8[123]W)";
  private static final String NAMES_NOTHING = "CWWKO1684W";

  @Override
  void check() {
    List<ServerLog.Message> messages = log.messages();
    int update = log.last(UPDATE).map(messages::lastIndexOf).orElse(0);
    for (ServerLog.Message message : messages.subList(update, messages.size())) {
      // An application that is named and missing may be deployed only elsewhere.
      boolean emptied = message.code().equals(NAMES_NOTHING) && endpoints.pairs().isEmpty();
      if (emptied || message.code().matches(INVALID)) {
        report(context.serverXml())
            .cause("Liberty ignores a part of <mpOpenAPI>. %s", message.firstLine())
            .fix("Correct that value, or delete it.")
            .suppresses(emptied ? List.of(Topics.NO_DOCUMENT) : List.of());
      }
    }
  }
}

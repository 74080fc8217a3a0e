package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.List;

/** OpenAPI settings of the server that Liberty has turned down, and gone on without. */
public final class RejectedConfiguration {
  private static final String UPDATE = "CWWKG0016I";
  private static final String INVALID = "CWWKO16(7[2567]E|7[89]W|8[123]W)";
  private static final String NAMES_NOTHING = "CWWKO1684W";

  private RejectedConfiguration() {}

  public static List<Finding> find(RuleContext context) {
    List<ServerLog.Message> messages = context.log().messages();
    int update = context.log().last(UPDATE).map(messages::lastIndexOf).orElse(0);
    // An application that is named and missing may be deployed only elsewhere.
    String codes = context.endpoints().pairs().isEmpty() ? INVALID + "|" + NAMES_NOTHING : INVALID;
    return messages.stream()
        .skip(update)
        .filter(message -> message.code().matches(codes))
        .map(
            message ->
                Kind.REJECTED_CONFIGURATION
                    .at(
                        context.serverXml(),
                        "Liberty ignores a part of <mpOpenAPI>. " + message.firstLine(),
                        "Correct that value, or delete it.")
                    .suppresses(
                        message.code().equals(NAMES_NOTHING) ? List.of(Topics.EMPTY) : List.of()))
        .toList();
  }
}

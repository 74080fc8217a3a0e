package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.facts.Facts;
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

  public static List<Finding> find(Facts facts) {
    List<ServerLog.Message> messages = facts.log().messages();
    int update = facts.log().last(UPDATE).map(messages::lastIndexOf).orElse(0);
    // An application that is named and missing may be deployed only elsewhere.
    String codes = facts.endpoints().pairs().isEmpty() ? INVALID + "|" + NAMES_NOTHING : INVALID;
    return messages.stream()
        .skip(update)
        .filter(message -> message.code().matches(codes))
        .map(
            message ->
                Kind.REJECTED_CONFIGURATION
                    .at(
                        facts.serverXml(),
                        "Liberty ignores a part of <mpOpenAPI>. " + message.firstLine(),
                        "Correct that value, or delete it.")
                    .shows(
                        message.code().equals(NAMES_NOTHING) ? List.of(Subjects.EMPTY) : List.of()))
        .toList();
  }
}

package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.List;
import java.util.Optional;

/** A server that makes no document at all. */
public final class FeatureOff {
  private FeatureOff() {}

  public static List<Finding> find(RuleContext context) {
    ServerLog log = context.log();
    Optional<ServerLog.Message> documentFailure = log.last("CWWKF00(01|33|42|44|47)E");
    if (context.document().root().exists()
        || (log.features().isEmpty() && documentFailure.isEmpty())
        || log.hasFeature("mpopenapi-.*|openapi-3.*|apidiscovery-.*")) {
      return List.of();
    }
    return List.of(
        Kind.FEATURE_OFF
            .at(
                context.serverXml(),
                "The server has no /openapi, since no mpOpenAPI feature is on."
                    + documentFailure.map(it -> " Liberty said: " + it.firstLine()).orElse(""),
                "Put <feature>%s</feature> in featureManager.".formatted(feature(context)))
            .suppresses(Topics.EMPTY));
  }

  /** One of another generation would keep Liberty from installing any feature. */
  private static String feature(RuleContext context) {
    ServerLog log = context.log();
    if (context.config().all("platform").stream()
        .anyMatch(it -> it.element().getTextContent().strip().matches("(?i)microProfile.*"))) {
      return "mpOpenAPI";
    }
    if (log.hasFeature("mpconfig-1.*|jaxrs-2\\.0")) {
      return "mpOpenAPI-1.1";
    }
    if (log.hasFeature("jaxrs-.*|restfulws-3\\.0")) {
      return log.hasFeature("jaxrs-.*") ? "mpOpenAPI-2.0" : "mpOpenAPI-3.0";
    }
    return log.hasFeature(
            "mpconfig-3\\.0|mprestclient-3\\.0|mptelemetry-1.*|mpfaulttolerance-4\\.0")
        ? "mpOpenAPI-3.1"
        : "mpOpenAPI-4.1";
  }
}

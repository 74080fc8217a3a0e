package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.List;

/** A server that makes no document at all. */
public final class FeatureOff {
  private static final Kind KIND = new Kind("feature-off", "recipes/publishing.adoc#turning-on");

  private FeatureOff() {}

  public static List<Finding> find(Facts facts) {
    ServerLog log = facts.log();
    if (facts.document().root().exists()
        || log.features().isEmpty()
        || log.hasFeature("mpopenapi-.*|openapi-3.*|apidiscovery-.*")) {
      return List.of();
    }
    String version =
        log.hasFeature("jaxrs-2.*") ? "2.0" : log.hasFeature("restfulws-3\\.0") ? "3.0" : "4.1";
    String complaint =
        log.last("CWWKF00(01|33|42|44|47)E")
            .map(message -> " Liberty said: " + message.firstLine())
            .orElse("");
    return List.of(
        KIND.at(
            facts.serverXml(),
            "The server has no /openapi, since no mpOpenAPI feature is on." + complaint,
            "Put <feature>mpOpenAPI-%s</feature> in featureManager.".formatted(version)));
  }
}

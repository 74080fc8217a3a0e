package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.server.ServerLog;
import java.util.Optional;

@RuleInfo(
    name = "feature-off",
    level = Level.MISTAKE,
    summary = "The server has no mpOpenAPI feature.",
    explanation = "Without it, there is no /openapi.",
    recipe = "recipes/publishing.adoc#turning-on",
    needs = Needs.SERVER)
final class FeatureOff extends Rule {

  @Override
  void check() {
    Optional<ServerLog.Message> error = log.last("CWWKF00(01|33|42|44|47)E");
    boolean featuresKnown = !log.features().isEmpty() || error.isPresent();
    if (!document.root().exists()
        && featuresKnown
        && !log.hasFeature("mpopenapi-.*|openapi-3.*|apidiscovery-.*")) {
      String said = error.map(it -> " Liberty said: " + it.firstLine()).orElse("");
      report(context.serverXml())
          .cause("The server has no /openapi, since no mpOpenAPI feature is on.%s", said)
          .fix("Put <feature>%s</feature> in featureManager.", feature())
          .suppresses(Topics.NO_DOCUMENT);
    }
  }

  /** One of another generation would keep Liberty from installing any feature. */
  private String feature() {
    if (context.config().all("platform").stream()
        .anyMatch(it -> it.text().matches("(?i)microProfile.*"))) {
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

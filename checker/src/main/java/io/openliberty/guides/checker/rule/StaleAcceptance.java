package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.message.Place;

/** It looks at the other rules' findings, so {@code Accepted} calls it after they have run. */
@RuleInfo(
    name = "stale-acceptance",
    level = Level.HINT,
    summary = "An entry in accepted-findings.yaml matches no finding.",
    explanation = "It would hide the finding if that came back.",
    recipe = "checker-in-a-build.adoc#accepting")
public final class StaleAcceptance {

  static final RuleInfo INFO = StaleAcceptance.class.getAnnotation(RuleInfo.class);

  private StaleAcceptance() {}

  public static Finding of(Place entry, String rule, String place) {
    return new FindingDraft(INFO, entry)
        .cause("There is no %s at %s any more.", rule, place)
        .fix("Delete the entry.")
        .toFinding();
  }
}

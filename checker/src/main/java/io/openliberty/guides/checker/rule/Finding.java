package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.message.Place;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One mistake or hint.
 *
 * @param fix leaves requests and responses as they are, unless it says otherwise
 * @param alternative a second fix, which changes the service instead of the document; may be empty
 * @param recipe the section below {@code docs/} that shows the right way; may be empty
 * @param effects the findings that it explains, and that are therefore not shown
 */
public record Finding(
    RuleInfo rule,
    Level level,
    Place place,
    String cause,
    String fix,
    String alternative,
    String recipe,
    List<Finding> effects) {

  /** Where the docs have the rule's entry. */
  public static String entry(RuleInfo rule) {
    return "docs/checker-findings.adoc#" + rule.name();
  }

  public String name() {
    return rule.name();
  }

  public boolean isMistake() {
    return level == Level.MISTAKE;
  }

  public Finding at(Place other) {
    return new Finding(rule, level, other, cause, fix, alternative, recipe, effects);
  }

  public Finding reworded(UnaryOperator<String> change) {
    return new Finding(
        rule,
        level,
        place,
        change.apply(cause),
        change.apply(fix),
        change.apply(alternative),
        recipe,
        effects);
  }
}

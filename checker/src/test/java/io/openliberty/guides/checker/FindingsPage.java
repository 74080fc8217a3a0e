package io.openliberty.guides.checker;

import static java.util.stream.Collectors.joining;

import io.openliberty.guides.checker.rule.Level;
import io.openliberty.guides.checker.rule.RuleInfo;
import io.openliberty.guides.checker.rule.Rules;
import java.util.regex.Pattern;

/** Writes {@code docs/checker-findings.adoc} from the rules and their examples. */
final class FindingsPage {

  private static final String INTRODUCTION =
      """
      // Generated from the rules and their examples. When they change, CheckerPageTest says how to update it.
      = The checker's findings

      [[files-and-settings]][[written-but-not-in-the-document]][[in-the-document-but-not-true]][[the-json-differs-from-its-schema]][[filters-model-readers-and-libertys-own-complaints]]Each finding of link:checker.adoc[the checker] has a link:checker.adoc#levels[level], and a name that never changes.
      A hint becomes a mistake when the checker sees its effect, such as a wrong response.
      A mistake can become a hint when the checker link:checker.adoc#limits[cannot see all the code].

      In the examples, `-` marks what is wrong and `+` what is right. Java without a file name is inside a resource class.
      The _static file_ is an OpenAPI document that you package yourself, such as `META-INF/openapi.yaml`.
      """;

  private static final Pattern CODE =
      Pattern.compile(
          "@\\w+(\\(name\\))?|\\$ref|--call|/openapi|mp\\.openapi(\\.scan)?|[\\w-]+\\.(xml|yaml)|\\b[a-z]+[A-Z]\\w+(-\\d\\.\\d)?|(?<=unquoted )no|1\\.10|\\b(Application|Response|String|implementation)\\b");

  private FindingsPage() {}

  static String text() {
    return INTRODUCTION + Rules.all().stream().map(FindingsPage::entry).collect(joining());
  }

  private static String entry(RuleInfo rule) {
    boolean mistake = rule.level() == Level.MISTAKE;
    String exception =
        rule.otherLevelIf().isEmpty()
            ? ""
            : (mistake ? "; hint if " : "; mistake if ") + rule.otherLevelIf();
    return """

        [#%1$s]
        == %1$s

        %2$s
        *%3$s*%4$s.%5$s

        [source,diff]
        ----
        %6$s----
        """
        .formatted(
            rule.name(),
            marked(rule.summary() + " " + rule.explanation()),
            mistake ? "Mistake" : "Hint",
            marked(exception),
            rule.recipe().isEmpty() ? "" : " link:" + rule.recipe() + "[Recipe].",
            Example.of(rule.name()).diff());
  }

  private static String marked(String text) {
    return CODE.matcher(text).replaceAll("`$0`");
  }
}

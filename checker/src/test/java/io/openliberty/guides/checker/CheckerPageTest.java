package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.project.Xml;
import io.openliberty.guides.checker.rule.Level;
import io.openliberty.guides.checker.rule.RuleInfo;
import io.openliberty.guides.checker.rule.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the checker's page and the recipes to the findings that the checker has. */
class CheckerPageTest {
  private static final Path DOCS = Path.of("../docs");
  private static final List<String> NAMES = Rules.all().stream().map(RuleInfo::name).toList();

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @Test
  void thePageOfFindingsIsGeneratedFromTheRules() throws IOException {
    Files.writeString(Path.of("target/checker-findings.adoc"), FindingsPage.text());

    assertThat(DOCS.resolve("checker-findings.adoc"))
        .as("To update it, copy checker/target/checker-findings.adoc to docs/")
        .hasContent(FindingsPage.text());
  }

  @Test
  void aRuleWhoseCasesHaveBothLevelsSaysWhen() {
    for (String found : DiagnosisIT.cases().flatMap(it -> it.findings().stream()).toList()) {
      RuleInfo rule = Rules.named(found.replace("?", "")).orElseThrow();
      if (found.endsWith("?") != (rule.level() == Level.HINT)) {
        assertThat(rule.otherLevelIf()).as(found).isNotEmpty();
      }
    }
  }

  @Test
  void everyRecipeThatAFindingNamesExists() throws IOException {
    List<String> recipes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        recipes.addAll(matches("\"([\\w/-]+\\.adoc#[\\w-]+)\"", Files.readString(file)));
      }
    }
    assertThat(recipes).isNotEmpty();
    for (String recipe : recipes) {
      String[] parts = recipe.split("#");
      assertThat(Files.readString(DOCS.resolve(parts[0])))
          .as(recipe)
          .contains("[#" + parts[1] + "]");
    }
  }

  @Test
  void everyRuleHasAnExampleThatDiffersFromItsFix() {
    assertThat(Example.all()).extracting(Example::rule).isEqualTo(NAMES);
    assertThat(Example.all()).allSatisfy(it -> assertThat(it.diff()).containsPattern("(?m)^[-+]"));
  }

  @Test
  void everyParameterOfTheGoalHasADescription() {
    Xml plugin = Xml.read(Path.of("target/classes/META-INF/maven/plugin.xml")).orElseThrow();

    assertThat(plugin.all("parameter"))
        .isNotEmpty()
        .allSatisfy(
            it -> assertThat(it.texts("description")).singleElement().asString().isNotBlank());
  }
}

package io.openliberty.guides.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Level;
import io.openliberty.guides.checker.rule.Rules;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static Finding finding(Level level, Place place) {
    return new Finding(
        Rules.named("wrong-type").orElseThrow(),
        level,
        place,
        "Why.",
        "How.",
        "Or so.",
        "page.adoc#part",
        List.of());
  }

  private static Stream<String> lines(List<Finding> findings) {
    return new Report("it", findings, List.of(), true).lines(false);
  }

  @Test
  void aDoubtfulPlaceIsCalledSo() {
    Place either = Place.oneOf(List.of(Place.of("a.yaml", 3), Place.of("B.java", 0)));

    assertThat(lines(List.of(finding(Level.MISTAKE, either))))
        .containsExactly(
            "[wrong-type]",
            "  Cause:  Why.",
            "  File:   Not sure. Look in:",
            "          a.yaml:3",
            "          B.java",
            "  Fix:    How.",
            "  Or:     Or so.",
            "  About:  docs/checker-findings.adoc#wrong-type",
            "  Recipe: docs/page.adoc#part",
            "",
            "1 mistake found in it.");
  }

  @Test
  void oneHabitIsOneFindingAndDoesNotFillTheScreen() {
    List<Finding> findings =
        IntStream.rangeClosed(1, 25)
            .mapToObj(line -> finding(Level.MISTAKE, Place.of("A.java", line)))
            .toList();

    assertThat(lines(findings))
        .contains(
            "  File:   A.java:10",
            "  Also:   15 more, which --sarif lists.",
            "1 mistake found in it.")
        .doesNotContain("  File:   A.java:11")
        .containsOnlyOnce("[wrong-type]", "  Fix:    How.");
  }

  @Test
  void hintsFollowMistakesAndAreCountedApart() {
    Finding hint = finding(Level.HINT, Place.of("A.java"));

    Finding mistake = finding(Level.MISTAKE, Place.of("A.java"));

    assertThat(lines(List.of(hint, mistake)))
        .containsSubsequence(
            "[wrong-type]",
            "[wrong-type] hint",
            "1 hint. A hint fails only with --strict.",
            "1 mistake found in it.");
  }

  @Test
  void whatATerminalWouldObeyIsSpeltOut() {
    assertThat(Text.visible("é\u001B[2J\u00A0 \n"))
        .isEqualTo("é\\" + "u001B[2J\\" + "u00A0 \\" + "u000A");
  }
}

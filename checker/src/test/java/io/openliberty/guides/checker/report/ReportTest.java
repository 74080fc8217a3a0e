package io.openliberty.guides.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Text;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static Stream<String> lines(List<Finding> findings) {
    return new Report("it", findings, List.of(), true).lines(false);
  }

  @Test
  void aDoubtfulPlaceIsCalledSo() {
    Place either = Place.oneOf(List.of(Place.of("a.yaml", 3), Place.of("B.java", 0)));

    assertThat(lines(List.of(Kind.WRONG_TYPE.at(either, "Why.", "How.").see("page.adoc#part"))))
        .containsExactly(
            "[wrong-type]",
            "  Cause:  Why.",
            "  File:   Not sure. Look in:",
            "          a.yaml:3",
            "          B.java",
            "  Fix:    How.",
            "  Recipe: docs/page.adoc#part",
            "",
            "1 mistake found in it.");
  }

  @Test
  void oneHabitIsOneFindingAndDoesNotFillTheScreen() {
    List<Finding> findings =
        IntStream.rangeClosed(1, 25)
            .mapToObj(line -> Kind.WRONG_TYPE.at(Place.of("A.java", line), "Why.", "How."))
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
    Finding mistake = Kind.WRONG_TYPE.at(Place.of("A.java"), "Why.", "How.");

    assertThat(lines(List.of(mistake.asHint(), mistake)))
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

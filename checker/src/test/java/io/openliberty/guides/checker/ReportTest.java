package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Kind KIND = new Kind("slip", "page.adoc#part");

  @Test
  void aDoubtfulPlaceIsCalledSo() {
    Place either = Place.oneOf(List.of(Place.of("a.yaml", 3), Place.of("B.java", 0)));
    assertThat(new Report("it", List.of(KIND.at(either, "Why.", "How.")), List.of()).lines())
        .containsExactly(
            "[slip]",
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
  void oneHabitDoesNotFillTheScreen() {
    List<Finding> findings = Collections.nCopies(25, KIND.at(Place.of("A.java"), "Why.", "How."));
    assertThat(new Report("it", findings, List.of()).lines())
        .contains("[slip] and 15 more of these", "25 mistakes found in it.")
        .filteredOn("[slip]"::equals)
        .hasSize(10);
  }

  @Test
  void whatATerminalWouldObeyIsSpeltOut() {
    assertThat(Words.visible("é\u001B[2J\u00A0 \n"))
        .isEqualTo("é\\" + "u001B[2J\\" + "u00A0 \\" + "u000A");
  }
}

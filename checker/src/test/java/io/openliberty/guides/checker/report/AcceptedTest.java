package io.openliberty.guides.checker.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Level;
import io.openliberty.guides.checker.rule.Rules;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptedTest {
  private static final String ENTRY =
      "- finding: wrong-type\n  place: src/Bücher.java#Book.id\n  reason: Old.\n";
  private static final Finding KNOWN =
      new Finding(
          Rules.named("wrong-type").orElseThrow(),
          Level.MISTAKE,
          Place.of("src/Bücher.java", 3).naming("Book.id"),
          "Why.",
          "How.",
          "",
          "",
          List.of());

  @TempDir Path module;

  private Accepted read(String text, Charset charset) throws IOException {
    Files.writeString(module.resolve(Accepted.FILE), text, charset);
    return Accepted.read(module);
  }

  private static List<Finding> left(Accepted accepted, Finding... findings) {
    return accepted.applyTo(new Report("it", List.of(findings), List.of(), true), false).findings();
  }

  @Test
  void theWaysOfSavingItAreAllRead() throws IOException {
    assertThat(left(read("\uFEFF" + ENTRY.replace("\n", "\r\n").replace('/', '\\'), UTF_8), KNOWN))
        .isEmpty();
    assertThat(left(read("\uFEFF" + ENTRY, UTF_16LE), KNOWN)).isEmpty();
    assertThat(left(read(ENTRY.replace("#Book.id", ""), UTF_16), KNOWN)).isEmpty();
    assertThat(left(read("# Nothing yet\n", UTF_8), KNOWN)).containsExactly(KNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Old.|''|:1: an entry needs",
        "reason|because|:1: an entry needs",
        "wrong-type|wrong-typ|Change it to wrong-type",
        "'- '|'  '|must be a list",
        "'  place'|'\tplace'|.yaml:2:",
        "ü|ü|is not UTF-8"
      })
  void aBrokenFileIsRefusedWithItsLine(String old, String typed, String message) {
    assertThatThrownBy(() -> read(ENTRY.replace(old, typed), old.equals("ü") ? ISO_8859_1 : UTF_8))
        .isInstanceOf(CannotCheck.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatOnlyACallFindsIsNotStaleWithoutOne() throws IOException {
    Accepted accepted = read(ENTRY.replace("wrong-type", "wrong-answer"), UTF_8);

    assertThat(left(accepted)).isEmpty();
    assertThat(accepted.applyTo(new Report("it", List.of(), List.of(), true), true).findings())
        .extracting(Finding::name)
        .containsExactly("stale-acceptance");
  }

  @ParameterizedTest
  @CsvSource({
    "dropped-in-3.0",
    "impossible-schema",
    "merged-operations",
    "misspelt-tag",
    "old-keyword",
    "rejected-configuration"
  })
  void theNameOfARetiredRuleIsStillAccepted(String name) throws IOException {
    assertThat(Rules.objectionTo(name)).isEmpty();
    assertThat(left(read(ENTRY.replace("wrong-type", name), UTF_8))).isEmpty();
  }

  @Test
  void aFileThatCannotBeAddedToIsLeftAlone() throws IOException {
    String flow = "[{finding: leftover, place: a, reason: b}]";
    Accepted accepted = read(flow, UTF_8);

    assertThatThrownBy(() -> accepted.add(List.of(KNOWN), "Old."))
        .hasMessageContaining("nothing can be added");
    assertThat(module.resolve(Accepted.FILE)).hasContent(flow);
  }

  @Test
  void anyPlaceAndReasonThatIsWrittenIsReadBack() throws IOException {
    List<String> pieces =
        List.of("a", " b", ": c", " #d", "\"", "'", "é", "😀", "{x}", "- e", "\\", "\nf", "*");
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      String text = "x" + random.ints(4, 0, pieces.size()).mapToObj(pieces::get).collect(joining());
      Finding finding = KNOWN.at(Place.of("A.java").naming(text));
      read("# Mine\n" + ENTRY, UTF_8).add(List.of(finding), text);

      assertThat(left(Accepted.read(module), KNOWN, finding)).as(text).isEmpty();
      assertThat(module.resolve(Accepted.FILE)).content(UTF_8).startsWith("# Mine\n" + ENTRY);
    }
  }
}

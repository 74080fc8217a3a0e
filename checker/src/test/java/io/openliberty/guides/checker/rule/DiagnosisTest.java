package io.openliberty.guides.checker.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DiagnosisTest {

  private static FindingDraft finding(String rule) {
    return new FindingDraft(Rules.named(rule).orElseThrow(), Place.of("A.java")).cause(rule);
  }

  /** Fails unless every order of the findings gives the same result. */
  private static List<String> kept(Supplier<List<FindingDraft>> findings) {
    List<String> kept = namesAndLevels(findings.get());
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<FindingDraft> shuffled = new ArrayList<>(findings.get());
      Collections.shuffle(shuffled, random);
      assertThat(namesAndLevels(shuffled)).isEqualTo(kept);
    }
    return kept;
  }

  private static List<String> namesAndLevels(List<FindingDraft> findings) {
    return Diagnosis.withoutEffects(findings).stream()
        .map(it -> it.name() + " " + it.level())
        .toList();
  }

  @Test
  void aHintWhoseEffectIsAMistakeReplacesItAndBecomesOne() {
    assertThat(
            kept(
                () ->
                    List.of(
                        finding("wrong-setting").suppresses("key"),
                        finding("left-out-of-scan").about("key").suppresses("empty"),
                        finding("no-operations").about("empty"),
                        finding("wrong-example").about("other"))))
        .containsExactly("wrong-setting MISTAKE", "wrong-example HINT");
  }

  @Test
  void ofTwoPossibleCausesNeitherIsCalledAMistake() {
    assertThat(
            kept(
                () ->
                    List.of(
                        finding("wrong-setting").suppresses("empty"),
                        finding("not-openapi").suppresses("empty"),
                        finding("no-operations").about("empty"))))
        .containsExactly("no-operations MISTAKE", "not-openapi HINT", "wrong-setting HINT");
  }

  @Test
  void findingsThatSuppressEachOtherAreBothKept() {
    assertThat(
            kept(
                () ->
                    List.of(
                        finding("wrong-type").about("a").suppresses("b"),
                        finding("wrong-class").about("b").suppresses("a"))))
        .containsExactly("wrong-class MISTAKE", "wrong-type MISTAKE");
  }

  @Test
  void everyRuleIsRegisteredUnderANameOfItsOwn() {
    long described =
        Disk.children(Path.of("src/main/java", Rules.class.getPackageName().split("\\."))).stream()
            .filter(file -> Disk.text(file).contains("\n@RuleInfo("))
            .count();

    assertThat(Rules.all())
        .extracting(RuleInfo::name)
        .doesNotHaveDuplicates()
        .hasSize((int) described);
  }
}

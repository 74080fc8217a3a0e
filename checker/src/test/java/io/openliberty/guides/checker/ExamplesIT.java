package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of the page of findings, wrong and then right, on a real Liberty. */
class ExamplesIT {

  /** These take other features, or more than an edit. Other tests have cases for them. */
  private static final List<String> ELSEWHERE =
      List.of(
          "compile-error",
          "feature-off",
          "leftover",
          "lombok-not-run",
          "misplaced-file",
          "other-application",
          "stale-acceptance",
          "unenforced-constraint",
          "unenforced-security");

  private static Sources project() {
    return new Sources().delete(Sources.FILTER).delete(Sources.SETTINGS).delete(Sources.YAML);
  }

  static Stream<Example> ofWholeFiles() {
    return Example.all().stream()
        .filter(it -> !it.isOneResource() && !ELSEWHERE.contains(it.rule()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ofWholeFiles")
  void aloneInTheProject(Example example) throws IOException {
    Shop shop = Shop.shared();
    CheckerJar.Result wrong = deployWrong(shop, List.of(example));

    assertThat(wrong.all())
        .as(wrong.output())
        .singleElement()
        .isIn(example.rule(), example.rule() + "?");
    assertRight(
        shop, List.of(example), wrong.output().matches("(?s).*Fix: [^\n]*" + Case.WARNING + ".*"));
  }

  @Test
  void thoseOfOneResourceShareADeployment() throws IOException {
    Shop shop = Shop.shared();
    List<Example> examples = Example.all().stream().filter(Example::isOneResource).toList();
    CheckerJar.Result wrong = deployWrong(shop, examples);

    List<String> findings = List.of(wrong.output().split("\n\n"));
    assertThat(wrong.all()).as(wrong.output()).hasSameSizeAs(examples);
    assertThat(wrong.output()).doesNotContain("Also:");
    for (Example example : examples) {
      assertThat(findings)
          .filteredOn(it -> it.startsWith("[" + example.rule() + "]"))
          .singleElement()
          .asString()
          .contains(example.resource() + ".java");
    }
    assertRight(shop, examples, false);
  }

  private static CheckerJar.Result deployWrong(Shop shop, List<Example> examples)
      throws IOException {
    Sources sources = project();
    examples.forEach(it -> it.writeWrong(sources));
    shop.deploy(sources);
    return shop.check("--call");
  }

  private static void assertRight(Shop shop, List<Example> examples, boolean warned)
      throws IOException {
    Traffic before = Traffic.of(shop, "{}");
    Sources sources = project();
    examples.forEach(it -> it.writeRight(sources));
    shop.deploy(sources);
    Case.assertSilent(shop);
    if (warned) {
      before.assertChanged();
    } else {
      before.assertUnchanged();
    }
  }
}

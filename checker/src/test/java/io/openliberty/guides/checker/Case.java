package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A change to the sample project, and all that the checker must say about it.
 *
 * @param findings their names, in order; none if the project is still sound
 * @param says texts that the output must have, in order
 */
record Case(
    String name, Consumer<Sources> change, List<String> findings, List<String> says, boolean call) {
  /** {@code says} is usually a piece each of the cause, the file and the fix. */
  static Case mistake(String name, Consumer<Sources> change, String findings, String... says) {
    return new Case(name, change, List.of(findings.split(" ")), List.of(says), false);
  }

  /** It must be silent with {@code --call} too. */
  static Case sound(String name, Consumer<Sources> change) {
    return new Case(name, change, List.of(), List.of("No mistakes"), true);
  }

  Case withCall() {
    return new Case(name, change, findings, says, true);
  }

  void assertOn(Shop shop, Sources sources) throws IOException {
    change.accept(sources);
    shop.deploy(sources);
    assertIn(call ? shop.check("--call") : shop.check());
  }

  void assertIn(CheckerJar.Result result) {
    assertThat(result.findings()).as(result.output()).isEqualTo(findings);
    assertThat(result.output()).containsSubsequence(says);
    assertThat(result.status()).as(result.output()).isEqualTo(findings.isEmpty() ? 0 : 1);
    if (says.stream().noneMatch(text -> text.contains("Not sure"))) {
      assertThat(result.output()).doesNotContain("Not sure", "Not known");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}

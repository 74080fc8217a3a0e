package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A change to the sample project, and all that the checker must say about it.
 *
 * @param findings their names, in order, with a {@code ?} after that of a hint
 * @param says texts that the output must have, in order
 * @param fix the printed fix, carried out
 */
record Case(
    String name,
    Consumer<Sources> change,
    List<String> findings,
    List<String> says,
    boolean call,
    Optional<Consumer<Sources>> fix) {

  /** {@code says} is usually a piece each of the cause, the file and the fix. */
  static Case finding(String name, Consumer<Sources> change, String findings, String... says) {
    return new Case(
        name, change, List.of(findings.split(" ")), List.of(says), false, Optional.empty());
  }

  /** It must be silent with {@code --call} too. */
  static Case sound(String name, Consumer<Sources> change, String... says) {
    return new Case(name, change, List.of(), List.of(says), true, Optional.empty());
  }

  Case withCall() {
    return new Case(name, change, findings, says, true, fix);
  }

  Case fixedBy(Consumer<Sources> edit) {
    return new Case(name, change, findings, says, call, Optional.of(edit));
  }

  void assertOn(Shop shop, Sources sources) throws IOException {
    change.accept(sources);
    shop.deploy(sources);
    if (findings.isEmpty()) {
      // Real answers overrule predictions, and so could cover up a false one.
      sound(name, change).assertIn(shop.check("--strict"));
    }
    assertIn(call ? shop.check("--call") : shop.check());
    if (fix.isPresent()) {
      fix.get().accept(sources);
      shop.deploy(sources);
      sound(name, change).assertIn(shop.check());
      sound(name, change).assertIn(shop.check("--call"));
    }
  }

  void assertIn(CheckerJar.Result result) {
    boolean mistakes = findings.stream().anyMatch(it -> !it.endsWith("?"));
    assertThat(result.all()).as("%s: %s", name, result.output()).isEqualTo(findings);
    if (!says.isEmpty()) {
      assertThat(result.output()).containsSubsequence(says);
    }
    assertThat(result.status()).as(result.output()).isEqualTo(mistakes ? 1 : 0);
    if (says.stream().noneMatch(text -> text.contains("Not sure"))) {
      assertThat(result.output()).doesNotContain("Not sure", "Not known");
    }
    if (!mistakes) {
      assertThat(result.output()).contains("No mistakes found in");
    }
    if (findings.isEmpty()) {
      // The service still works.
      assertThat(result.output()).doesNotContain("it answered 5", "the call failed");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}

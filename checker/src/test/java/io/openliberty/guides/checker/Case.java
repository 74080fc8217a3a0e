package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A change to the sample project, and all that the checker must say about it.
 *
 * @param findings their names, in order, with a {@code ?} after that of a hint
 * @param says texts that the output must have, in order
 * @param body what to send when comparing the responses before and after a fix
 * @param fixes the printed fixes, carried out
 */
record Case(
    String name,
    Consumer<Sources> change,
    List<String> findings,
    List<String> says,
    boolean call,
    String body,
    List<Fix> fixes) {

  static final String WARNING = "what clients send or receive.";

  record Fix(Consumer<Sources> edit, boolean changesService) {}

  /** {@code says} is usually a piece each of the cause, the file and the fix. */
  static Case finding(String name, Consumer<Sources> change, String findings, String... says) {
    return new Case(
        name, change, List.of(findings.split(" ")), List.of(says), false, "{}", List.of());
  }

  /** It must be silent with {@code --call} too. */
  static Case sound(String name, Consumer<Sources> change, String... says) {
    return new Case(name, change, List.of(), List.of(says), true, "{}", List.of());
  }

  Case withCall() {
    return new Case(name, change, findings, says, true, body, fixes);
  }

  Case sending(String other) {
    return new Case(name, change, findings, says, call, other, fixes);
  }

  /** A fix after which the server must respond exactly as before. */
  Case fixedBy(Consumer<Sources> edit) {
    return with(new Fix(edit, false));
  }

  /** A fix that changes the responses, of which the checker must have warned. */
  Case changedBy(Consumer<Sources> edit) {
    return with(new Fix(edit, true));
  }

  private Case with(Fix fix) {
    return new Case(
        name,
        change,
        findings,
        says,
        call,
        body,
        Stream.concat(fixes.stream(), Stream.of(fix)).toList());
  }

  void assertOn(Shop shop, Sources sources) throws IOException {
    change.accept(sources);
    shop.deploy(sources);
    if (findings.isEmpty()) {
      // Real responses overrule predictions, and so could cover up a false one.
      sound(name, change).assertIn(shop.check("--strict"));
    }
    CheckerJar.Result result = call ? shop.check("--call") : shop.check();
    assertIn(result);
    if (fixes.isEmpty()) {
      return;
    }
    Traffic before = Traffic.of(shop, body);
    for (Fix fix : fixes) {
      Sources fixed = sources.copy();
      fix.edit.accept(fixed);
      shop.deploy(fixed);
      assertSilent(shop);
      if (fix.changesService) {
        assertThat(result.output()).contains(WARNING);
        before.assertChanged();
      } else {
        before.assertUnchanged();
      }
    }
  }

  static void assertSilent(Shop shop) {
    Case sound = sound("after the fix", sources -> {});
    sound.assertIn(shop.check());
    sound.assertIn(shop.check("--call"));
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
      assertThat(result.output()).doesNotContain("it returned 5", "the call failed");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}

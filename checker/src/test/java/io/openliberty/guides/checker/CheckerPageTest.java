package io.openliberty.guides.checker;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.finding.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the checker's page and the recipes to the findings that the checker has. */
class CheckerPageTest {
  private static final Path DOCS = Path.of("../docs");
  private static final List<String> NAMES = Stream.of(Kind.values()).map(Kind::toString).toList();

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @Test
  void theTablesHaveEveryFindingWithTheLevelsOfItsCases() throws IOException {
    String page = Files.readString(DOCS.resolve("checker-findings.adoc"));

    assertThat(matches("(?m)^\\|`([a-z]+(?:-[a-z\\d.]+)*)`", page)).isEqualTo(NAMES);
    DiagnosisIT.cases()
        .flatMap(it -> it.findings().stream())
        .forEach(
            found ->
                assertThat(matches("`" + found.replace("?", "") + "` \\|(\\w+)", page))
                    .as(found)
                    .singleElement()
                    .isIn("Either", found.endsWith("?") ? "Hint" : "Mistake"));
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
  void everyFindingHasACaseOnARealServer() {
    Set<String> tested =
        DiagnosisIT.cases()
            .flatMap(it -> it.findings().stream())
            .map(it -> it.replace("?", ""))
            .collect(toSet());

    assertThat(NAMES)
        .filteredOn(name -> !tested.contains(name))
        // These take more than one deployment, and have tests of their own.
        .containsOnly("leftover", "compile-error", "other-application", "stale-acceptance");
  }
}

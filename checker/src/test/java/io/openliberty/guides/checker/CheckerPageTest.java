package io.openliberty.guides.checker;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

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

  private static List<String> inTheSource(String pattern) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        found.addAll(matches(pattern, Files.readString(file)));
      }
    }
    assertThat(found).isNotEmpty();
    return found;
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @Test
  void theTableHasEveryFindingAndNoOther() throws IOException {
    assertThat(
            matches(
                "(?m)^\\|`([a-z]+(?:-[a-z\\d.]+)*)`",
                Files.readString(DOCS.resolve("checker.adoc"))))
        .containsExactlyInAnyOrderElementsOf(
            Set.copyOf(inTheSource("new Kind\\(\\s*\"([^\"]+)\"")));
  }

  @Test
  void everyRecipeThatAFindingNamesExists() throws IOException {
    for (String recipe : inTheSource("\"([\\w/-]+\\.adoc#[\\w-]+)\"")) {
      String[] parts = recipe.split("#");
      assertThat(Files.readString(DOCS.resolve(parts[0])))
          .as(recipe)
          .contains("[#" + parts[1] + "]");
    }
  }

  @Test
  void everyFindingHasACaseOnARealServer() throws IOException {
    Set<String> tested = DiagnosisIT.cases().flatMap(it -> it.findings().stream()).collect(toSet());
    assertThat(inTheSource("new Kind\\(\\s*\"([^\"]+)\""))
        .filteredOn(name -> !tested.contains(name))
        // These take more than one deployment, and have tests of their own.
        .containsOnly("leftover", "compile-error", "other-application");
  }
}

package io.openliberty.guides.course;

import static io.openliberty.guides.course.Folder.FINISH;
import static io.openliberty.guides.course.Folder.START;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the guide, {@code start/} and {@code finish/} together. */
class GuideTest {

  private final Guide guide = Guide.read("guide.adoc");

  @Test
  void theListingsTurnStartIntoFinishWhichHasNoProgressReport() {
    Map<String, String> sources = guide.sourcesAfter(Guide.LAST_STEP);
    sources.keySet().removeIf(file -> file.matches(".*/(ProgressIT.java|progress/.*)"));

    assertThat(sources).containsExactlyInAnyOrderEntriesOf(FINISH.sources());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void eachFileThatChangesHasADiffThatGivesItsListing(int step) {
    Map<String, String> before = guide.sourcesAfter(step - 1);
    Map<String, String> listings = guide.listings(step);
    listings.keySet().retainAll(before.keySet());

    Map<String, String> changed = guide.files("change=" + step);
    changed.replaceAll((file, diff) -> Diff.apply(diff, before.get(file)));

    assertThat(changed).containsExactlyInAnyOrderEntriesOf(listings);
  }

  @Test
  void theAppendixHoldsEachFileThatAStepReplaces() {
    Set<String> replaced = new HashSet<>();
    for (int step = 1; step <= Guide.LAST_STEP; step++) {
      replaced.addAll(guide.listings(step).keySet());
    }
    var originals = START.sources();
    originals.keySet().retainAll(replaced);

    assertThat(guide.listings(0))
        .as("If you followed the guide in this checkout: java workshop/CatchUp.java 0")
        .containsExactlyInAnyOrderEntriesOf(originals);
  }

  @Test
  void thePomsDifferOnlyInNameAndInWhatBuildsTheChecker() {
    assertThat(FINISH.read("pom.xml"))
        .isEqualTo(
            START
                .read("pom.xml")
                .replace("inventory-start", "inventory-finish")
                .replaceFirst(" *<!-- With these, ProgressIT .*\n( *<maven\\..*\n)+", ""));
  }

  @Test
  void everyBlockButACommandIsMarkedForATest() {
    assertThat(guide.blocks())
        .filteredOn(block -> !block.language().equals("shell"))
        .isNotEmpty()
        .allMatch(
            block ->
                block
                    .mark()
                    .matches(
                        "(step|change|shows|report)=[0-5]|try=(overview|no-description|hide|no-scan|rename|misfit)"));
  }
}

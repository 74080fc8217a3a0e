package io.openliberty.guides.recipes;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be checked in the recipes without a server. */
class RecipePagesTest {
  private static final Path INDEX = Path.of("../docs/recipes.adoc");
  private static final Pattern LINK =
      Pattern.compile("link:([^\\[#\\s]+)(?:#([\\w-]+))?\\[|<<([\\w-]+),");
  private static final Pattern FEATURE = Pattern.compile("(?:`|<feature>)(\\w+-\\d\\.\\d)[`<]");

  static Stream<Listing> quotations() throws IOException {
    return Recipe.pages().stream()
        .flatMap(page -> page.listings().stream())
        .filter(listing -> !listing.isServed() && !listing.language().equals("shell"));
  }

  static List<Recipe> recipes() throws IOException {
    return Recipe.all();
  }

  /** The database recipe changes a starter project instead, and DatabaseIT follows it. */
  static Stream<Recipe> recipesOnSamples() throws IOException {
    return Recipe.all().stream().filter(recipe -> !recipe.page().equals("database.adoc"));
  }

  static List<RecipePage> pages() throws IOException {
    return Recipe.pages();
  }

  @ParameterizedTest
  @MethodSource("quotations")
  void listingIsInItsFile(Listing listing) throws IOException {
    SourceExcerpt.check(listing, Recipe.FOLDER);
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void theIndexAsksTheQuestion(Recipe recipe) throws IOException {
    assertThat(Files.readString(INDEX))
        .contains("link:recipes/" + recipe + "[" + recipe.question() + "]");
  }

  /** The servers that its listings come from have those features besides, and no others. */
  @ParameterizedTest
  @MethodSource("recipesOnSamples")
  void recipeNamesTheFurtherFeaturesThatItIsTestedWith(Recipe recipe) throws IOException {
    Set<String> tested = new TreeSet<>();
    for (Listing listing : recipe.listings()) {
      if (listing.isServed()) {
        tested.addAll(SampleProject.features(Sample.of(listing)));
      }
    }
    Set<String> named = features(recipe.text());
    SampleProject.features(Sample.PLAIN).forEach(tested::remove);
    SampleProject.features(Sample.PLAIN).forEach(named::remove);

    assertThat(named).isEqualTo(tested);
  }

  @Test
  void theIndexNamesTheFeaturesThatEveryRecipeNeeds() throws IOException {
    assertThat(features(Files.readString(INDEX)))
        .containsExactlyInAnyOrderElementsOf(SampleProject.features(Sample.PLAIN));
  }

  private static Set<String> features(String text) {
    return FEATURE
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(toCollection(TreeSet::new));
  }

  @Test
  void aLearnersProjectHasTheFeaturesThatEveryRecipeNeeds() throws IOException {
    assertThat(Files.readString(Path.of("../finish/src/main/liberty/config/server.xml")))
        .contains(SampleProject.features(Sample.PLAIN));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(RecipePage page) throws IOException {
    checkLinks(Recipe.FOLDER.resolve(page.toString()), page.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"recipes.adoc", "reference.adoc"})
  void theOverviewsLinksLeadSomewhere(String name) throws IOException {
    Path page = INDEX.resolveSibling(name);
    checkLinks(page, new RecipePage(name, Files.readString(page)).text());
  }

  private static void checkLinks(Path page, String text) throws IOException {
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      Path target = link.group(1) == null ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(1) == null ? link.group(3) : link.group(2);
      assertThat(target).as("%s in %s", link.group(), page).exists();
      if (anchor != null) {
        assertThat(Files.readAllLines(target))
            .as("%s in %s", link.group(), page)
            .contains("[#" + anchor + "]");
      }
    }
  }
}

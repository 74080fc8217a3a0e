package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks that {@link RecipesIT} relies on can fail. */
class RecipeChecksTest {
  private static final JsonNode DOCUMENT =
      Trees.yaml("schemas: {Port: {type: integer, enum: [80, 443]}, Name: {}}");

  @TempDir Path folder;

  private void checkJava(String title, String text) throws IOException {
    Files.writeString(folder.resolve("A.java"), "int a = 1;\nint b = 2;\nint c = 3;\n");
    SourceExcerpt.check(new Listing("a.adoc", 1, "java", title, text), folder);
  }

  private static void checkYaml(String title, String text) throws IOException {
    Listing listing = new Listing("a.adoc", 1, "yaml", title, text);
    assertThat(Sample.of(listing)).isEqualTo(Sample.BASIC);
    DocumentExcerpt.check(listing, DOCUMENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"int a=1;  int b\n= 2;", "int a = 1;\n  // ...\nint c = 3;"})
  void codeMayBeReflowedOrHaveMarkedGaps(String text) {
    assertThatCode(() -> checkJava("link:A.java[A]", text)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"int a = 7;", "int a = 1; int c = 3;", "int c = 3;\n// ...\nint a = 1;", "// ..."})
  void codeThatIsNotInItsFileFails(String text) {
    assertThatThrownBy(() -> checkJava("link:A.java[A]", text)).hasMessageContaining("line 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Port: {enum: [80, 443], type: integer}",
        "Port:\n  type: integer\n  # ...",
        "Port: # ..."
      })
  void yamlMayBeReorderedOrHaveMarkedGaps(String text) {
    assertThatCode(() -> checkYaml("Samples: schemas", text)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Port: {type: string, enum: [80, 443]}",
        "Port: {type: integer, enum: ['80', '443']}",
        "Port: {type: integer, enum: [80]}",
        "Port: {type: integer}",
        "Port:\n  minimum: 1\n  # ...",
        "Host: # ...",
        "# ..."
      })
  void yamlThatIsNotServedFails(String text) {
    assertThatThrownBy(() -> checkYaml("Samples: schemas", text)).hasMessageContaining("line 1");
  }

  @Test
  void aRecipeHasTheListingsUnderItsHeading() {
    String listing = "[source,java]\n----\n%s\n----\n\n";
    String page =
        "= Page\n\n[#a]\n== A?\n\n"
            + listing.formatted("a")
            + "[#b]\n== B?\n\n=== More\n\n"
            + listing.formatted("b");

    assertThat(new RecipePage("a.adoc", page).recipes())
        .map(recipe -> recipe + " " + recipe.listings().stream().map(Listing::text).toList())
        .containsExactly("a.adoc#a [a]", "a.adoc#b [b]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Other: schemas", "Samples: paths"})
  void listingWithoutItsOriginFails(String title) {
    assertThatThrownBy(() -> checkYaml(title, "Name: {}")).hasMessageContaining("line 1");
    assertThatThrownBy(() -> checkJava(title, "int a = 1;")).hasMessageContaining("line 1");
  }

  @Test
  void listingsAreFoundInsideAndOutsideTables() {
    String page =
        """
        :src: ../src

        .Table
        [cols="1a"]
        |===
        |
        [source,yaml]
        ----
        a: 1
        ----
        |===

        .link:{src}/A.java[A]
        [source,java]
        ----
          int a;
        ----
        """;

    assertThat(new RecipePage("a.adoc", page).listings())
        .containsExactly(
            new Listing("a.adoc", 7, "yaml", "Table", "a: 1"),
            new Listing("a.adoc", 14, "java", "link:../src/A.java[A]", "  int a;"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "----\ncode\n----",
        "....\ncode\n....",
        "```java\ncode\n```",
        "  code",
        "l|code",
        "include::A.java[]",
        "[source,java]\ncode",
        "[source, java]\n----\ncode\n----",
        "[source,java]\n----\ncode"
      })
  void noOtherFormOfListingIsAllowed(String page) {
    assertThatThrownBy(new RecipePage("a.adoc", page)::listings).hasMessageContaining("Line 1");
  }

  @Test
  void everyValueInTheProseIsATrial() {
    assertThat(
            new RecipePage("a.adoc", "`Port` accepts `+80+`\nbut rejects `+0+` and `+[]+`.")
                .trials())
        .containsExactly(
            new Trial("Port", true, "80"),
            new Trial("Port", false, "0"),
            new Trial("Port", false, "[]"));
    assertThatThrownBy(new RecipePage("a.adoc", "`Port` likes `+80+`.")::trials)
        .hasMessageContaining("80");
  }
}

package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference page lists the whole API, and each row leads to a recipe that shows it. */
class ReferenceTest {
  private static final Path PAGE = Path.of("../docs/reference.adoc");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\|link:recipes/([^\\[]+)\\[`([^`]+)`] \\|\\S.*$");
  private static final Pattern SETTING = Pattern.compile("(?m)^mp\\.openapi\\.[^=]+");

  /** The name is an annotation, a setting, or the start of a setting and a placeholder. */
  record Row(String name, String recipe) {
    String withoutPlaceholder() {
      return name.replaceFirst("(?<=\\.)[A-Z_]+$", "");
    }

    Pattern use() {
      String start = Pattern.quote(withoutPlaceholder());
      if (name.startsWith("@")) {
        return Pattern.compile(start + "\\b");
      }
      return Pattern.compile("(?m)^" + start + (name.equals(withoutPlaceholder()) ? "=" : "\\S+="));
    }
  }

  static List<Row> rows() throws IOException {
    return ROW.matcher(Files.readString(PAGE))
        .results()
        .map(row -> new Row(row.group(2), row.group(1)))
        .toList();
  }

  @Test
  void listsEveryAnnotationInTheJarOfTheApi()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path api = Path.of(OASConfig.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> annotations = new ArrayList<>();
    try (JarFile jar = new JarFile(api.toFile())) {
      for (String entry : jar.stream().map(JarEntry::getName).toList()) {
        if (entry.endsWith(".class") && !entry.endsWith("-info.class")) {
          Class<?> type = Class.forName(entry.replace(".class", "").replace('/', '.'));
          if (type.isAnnotation()) {
            annotations.add("@" + type.getSimpleName());
          }
        }
      }
    }

    assertThat(names("@")).isNotEmpty().containsExactlyInAnyOrderElementsOf(annotations);
  }

  @Test
  void listsEverySettingOfTheApi() throws IOException, IllegalAccessException {
    List<String> settings = new ArrayList<>();
    for (Field constant : OASConfig.class.getFields()) {
      settings.add((String) constant.get(null));
    }

    assertThat(names("mp.openapi.").filter(name -> !isVendors(name)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(settings);
  }

  @Test
  void listsEveryVendorsSettingThatARecipeShows() throws IOException {
    List<String> shown =
        Recipe.all().stream()
            .flatMap(recipe -> SETTING.matcher(recipe.text()).results())
            .map(MatchResult::group)
            .filter(ReferenceTest::isVendors)
            .toList();

    assertThat(names("mp.openapi.")).containsAll(shown);
  }

  /** Prose and wrong code do not count. */
  @ParameterizedTest
  @MethodSource("rows")
  void theRecipeShowsIt(Row row) throws IOException {
    assertThat(Recipe.named(row.recipe()).listings())
        .filteredOn(listing -> !listing.title().startsWith("Wrong"))
        .anyMatch(listing -> row.use().matcher(listing.text()).find(), "shows " + row.name());
  }

  private static Stream<String> names(String start) throws IOException {
    return rows().stream().map(Row::withoutPlaceholder).filter(name -> name.startsWith(start));
  }

  private static boolean isVendors(String setting) {
    return setting.startsWith(OASConfig.EXTENSIONS_PREFIX)
        && !setting.equals(OASConfig.EXTENSIONS_PREFIX);
  }
}

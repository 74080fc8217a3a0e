package io.openliberty.guides.ownservice;

import static io.openliberty.guides.course.Folder.FINISH;
import static io.openliberty.guides.ownservice.Repository.TEMPLATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the template shares with the lesson, and what its README says of it. */
class TemplateTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/main/liberty/config/bootstrap.properties",
        "src/test/java/com/example/DocumentChecks.java"
      })
  void aFileEqualsTheLessons(String file) {
    String lessons = FINISH.read(file.replace("com/example", "io/openliberty/guides/inventory"));

    assertThat(TEMPLATE.read(file))
        .isEqualTo(lessons.replace("io.openliberty.guides.inventory", "com.example"));
  }

  @Test
  void itsPluginsAreTheLessons() {
    assertThat(plugins(TEMPLATE.read("pom.xml")))
        .isEqualTo(plugins(FINISH.read("pom.xml")).replace("{liberty.var.http", "{http"));
  }

  private static String plugins(String pom) {
    return pom.substring(pom.indexOf("<plugins>"), pom.indexOf("</plugins>"));
  }

  @Test
  void itHasAtMost800LinesOfMainJava() {
    long lines =
        TEMPLATE.sources().entrySet().stream()
            .filter(file -> file.getKey().startsWith("src/main/java/"))
            .mapToLong(file -> file.getValue().lines().count())
            .sum();

    assertThat(lines).isBetween(1L, 800L);
  }

  @Test
  void itsReadmeExplainsEachClassThatHandlesBadRequests() {
    assertThat(TEMPLATE.sources().keySet())
        .filteredOn(file -> file.contains("/request/") || file.contains("/errors/"))
        .isNotEmpty()
        .map(file -> Path.of(file).getFileName().toString().replace(".java", "`"))
        .allSatisfy(name -> assertThat(TEMPLATE.read("README.adoc")).contains(name));
  }
}

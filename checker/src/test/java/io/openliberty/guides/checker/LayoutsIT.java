package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SETTINGS;

import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The folders that Liberty's Gradle plugin makes, and a parent of several servers. Gradle itself
 * does not run here.
 */
class LayoutsIT {
  private static final String WRONG_TYPE = "@Schema(type = SchemaType.STRING) public long id;";

  private static Shop shop;

  private static Sources gradle() {
    return new Sources().delete("pom.xml").write("build.gradle", "plugins { id 'war' }\n");
  }

  @BeforeAll
  static void start() throws IOException {
    shop = new Shop(gradle());
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @Test
  void gradlesServerClassesAndSettingsAreFound() throws IOException {
    sound("the sample", p -> {}, "validated: 2.").assertOn(shop, gradle());
    finding("a class", p -> JsonCases.sends(p, WRONG_TYPE), "wrong-type", DEMO + ":3")
        .assertOn(shop, gradle());
    finding(
            "a setting",
            p -> p.replace(SETTINGS, "ShopFilter", "Gone"),
            "unusable-hook",
            SETTINGS + ":1")
        .assertOn(shop, gradle());
  }

  @Test
  void aParentStandsForEachRunningApplicationAndNamesTheRest() throws IOException {
    Shop other = Shop.shared();
    shop.deploy(gradle());
    other.deploy(JsonCases.sends(new Sources(), WRONG_TYPE));
    Path parent = Liberty.newFolder("parent").toRealPath();
    Files.move(Liberty.copyOf(Sources.SAMPLE, "idle"), parent.resolve("idle"));
    Files.writeString(
        parent.resolve("pom.xml"),
        "<project><modules><module>%s</module><module>%s</module></modules></project>"
            .formatted(parent.relativize(shop.root), parent.relativize(other.root)));

    finding(
            "",
            p -> {},
            "wrong-type",
            other.root.getFileName() + "/" + DEMO + ":3",
            "not running: idle",
            shop.port + "/openapi (2 operations) and",
            other.port + "/openapi (3 operations)")
        .assertIn(CheckerJar.checkInThisJvm(parent));
  }
}

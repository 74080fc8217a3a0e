package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SETTINGS;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The folders that Liberty's Gradle plugin makes. Gradle itself does not run here. */
class GradleLayoutIT {
  private static Sources gradle() {
    return new Sources().delete("pom.xml").write("build.gradle", "plugins { id 'war' }\n");
  }

  @Test
  void theServerTheClassesAndTheSettingsAreFound() throws IOException {
    try (Shop shop = new Shop(gradle())) {
      sound("the sample", p -> {}, "validated: 2.").assertOn(shop, gradle());
      finding(
              "a class",
              p -> JsonCases.sends(p, "@Schema(type = SchemaType.STRING) public long id;"),
              "wrong-type",
              DEMO + ":3")
          .assertOn(shop, gradle());
      finding(
              "a setting",
              p -> p.replace(SETTINGS, "ShopFilter", "Gone"),
              "unusable-hook",
              SETTINGS + ":1")
          .assertOn(shop, gradle());
    }
  }
}

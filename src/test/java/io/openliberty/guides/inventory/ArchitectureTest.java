package io.openliberty.guides.inventory;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the packages to the arrows in docs/design.adoc. */
class ArchitectureTest {
  private static final String TOP = "io.openliberty.guides.inventory";
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  @Test
  void requestsGoOneWay() {
    var rule =
        layeredArchitecture().consideringOnlyDependenciesInLayers().layer("top").definedBy(TOP);
    for (String name :
        List.of("model", "json", "system", "client", "store", "api", "filter", "health", "web")) {
      rule = rule.layer(name).definedBy(TOP + "." + name);
    }
    rule.whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("filter")
        .mayNotAccessAnyLayer()
        .whereLayer("web")
        .mayNotAccessAnyLayer()
        .whereLayer("json")
        .mayOnlyAccessLayers("model")
        .whereLayer("system")
        .mayOnlyAccessLayers("model")
        .whereLayer("store")
        .mayOnlyAccessLayers("model", "system")
        .whereLayer("client")
        .mayOnlyAccessLayers("model", "json", "system")
        .whereLayer("top")
        .mayOnlyAccessLayers("model", "system", "client", "store")
        .whereLayer("api")
        .mayOnlyAccessLayers("top", "model", "json", "system")
        .whereLayer("health")
        .mayOnlyAccessLayers("store", "model")
        .ensureAllClassesAreContainedInArchitecture()
        .check(MAIN);
  }

  @Test
  void sqlStaysInTheStore() {
    noClasses()
        .that()
        .resideOutsideOfPackage(TOP + ".store")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "javax.sql..")
        .check(MAIN);
  }
}

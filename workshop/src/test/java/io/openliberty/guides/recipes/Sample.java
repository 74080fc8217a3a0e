package io.openliberty.guides.recipes;

import java.util.List;
import java.util.stream.Stream;

/**
 * A small project, put together from Java packages beside this class and from directories of {@code
 * src/test/resources/recipes}. A listing's title names one.
 */
enum Sample {
  // What the recipes advise.
  BASIC("Samples", "samples/SamplesApplication samples/basic", "basic"),
  VALIDATION("With validation", "samples/SamplesApplication samples/validation", "validation"),
  SECURITY("With JWT", "samples/security", "security"),
  NAMING("In snake case", "samples/SamplesApplication samples/naming", "naming"),
  CONTRACT("From the file alone", Sample.HOURS, "contract"),
  CONVERTER("With a converter", "samples/SamplesApplication samples/converter", ""),
  TWO_VERSIONS("With two versions", "samples/SamplesApplication samples/versions", "versions"),
  DEFINITION("With a definition", "samples/definition", ""),
  PASSWORD("With a password", "samples/password", "password"),
  LOMBOK("With Lombok", "samples/SamplesApplication", "lombok"),

  // The same with other settings.
  OPENAPI_30("Samples in OpenAPI 3.0", BASIC.sources, "basic openapi-30"),
  TRIMMED("Samples, trimmed", BASIC.sources + " samples/contract", "basic trimmed"),
  VERSION("With the version of the pom", BASIC.sources, "basic version"),
  SERVERS("With server settings", DEFINITION.sources + " samples/servers", "servers"),
  NO_CONSTRAINTS(
      "Without constraints", "samples/SamplesApplication pitfalls/novalid", "no-constraints"),
  PLAIN("With no settings", Sample.HOURS, ""),
  CLASS_METHOD("With CLASS_METHOD", Sample.HOURS, "class-method"),
  ONE_PACKAGE("With one package", Sample.HOURS, "one-package"),
  LISTED_CLASSES("With the classes listed", Sample.HOURS, "listed-classes"),
  AMONG_RESOURCES("With the file among the resources", Sample.HOURS, "among-resources"),
  SPLIT("From the joined file", Sample.HOURS, "contract split"),
  TOGETHER("In a new project", "samples/basic samples/security", "basic security validation"),
  STAFF("The second WAR", "pitfalls/admin", ""),
  TWO_WARS("With two WARs", Sample.HOURS, "two-wars"),
  ONE_OF_TWO("With one WAR excluded", Sample.HOURS, "two-wars one-of-two"),

  // What they warn against.
  PITFALLS("Pitfalls", "pitfalls/basic", "pitfalls"),
  NO_VALID("Without @Valid", VALIDATION.sources + " pitfalls/novalid", "validation"),
  TWO_APPLICATIONS("With two Application classes", Sample.HOURS + " pitfalls/admin", ""),
  NO_APPLICATION("With no Application", "samples/contract", ""),
  HALF_NAMING("Without the setting", NAMING.sources, ""),
  ACRONYM("With an acronym", NAMING.sources + " pitfalls/acronym", "naming"),
  TOO_FEW("With too few classes", Sample.HOURS, "too-few"),
  SCANNED_CLIENT(
      "With a client in the package", Sample.HOURS + " samples/basic/CourierClient", "one-package"),
  NO_CONVERTER("Without the converter", Sample.HOURS + " samples/converter/DueResource", ""),
  RECORD_BEAN("With a record for parameters", Sample.HOURS + " pitfalls/recordbean", ""),
  WRONG_LOMBOK("With Lombok's pitfalls", LOMBOK.sources, "lombok wrong-lombok"),
  MISSPELT("With a misspelt filter", Sample.HOURS, "misspelt"),
  CARELESS("With a careless filter", Sample.HOURS + " pitfalls/careless", "careless"),
  MISPLACED("With the file misplaced", Sample.HOURS, "misplaced");

  /** The main samples that are correct as they stand. Each has a server of its own. */
  static final List<Sample> ADVISED =
      List.of(BASIC, VALIDATION, SECURITY, PASSWORD, NAMING, CONTRACT);

  private static final String HOURS = "samples/SamplesApplication samples/contract";

  private final String title;
  private final String sources;
  private final String folders;

  Sample(String title, String sources, String folders) {
    this.title = title;
    this.sources = sources;
    this.folders = folders;
  }

  /** The sample that the listing's title starts with. A table's title names a file first. */
  static Sample of(Listing listing) {
    String named = listing.title().replaceFirst(".* → ", "").split(": ")[0];
    return Stream.of(values())
        .filter(sample -> sample.title.equals(named))
        .findAny()
        .orElseThrow(() -> new AssertionError(listing + " needs a title that names a sample"));
  }

  /** Packages, or single classes. */
  List<String> sources() {
    return List.of(sources.split(" "));
  }

  List<String> folders() {
    return folders.isEmpty() ? List.of() : List.of(folders.split(" "));
  }
}

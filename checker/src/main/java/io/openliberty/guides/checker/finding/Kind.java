package io.openliberty.guides.checker.finding;

import static io.openliberty.guides.checker.finding.Level.HINT;
import static io.openliberty.guides.checker.finding.Level.MISTAKE;
import static io.openliberty.guides.checker.finding.Text.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names of findings, in the manual's groups, each with its usual level and recipe. Scripts and
 * {@code --ignore} use the names, so none is ever changed or taken out.
 */
public enum Kind {
  COMPILE_ERROR(MISTAKE, "troubleshooting.adoc#a-change-doesnt-show"),
  FILE_ENCODING(HINT, "troubleshooting.adoc#a-change-doesnt-show"),
  MISPLACED_FILE(HINT, "recipes/static-file.adoc#placement"),
  MALFORMED_FILE(HINT, "troubleshooting.adoc#the-document-is-empty"),
  NOT_OPENAPI(HINT),
  WRONG_SETTING(HINT),
  FEATURE_OFF(MISTAKE, "recipes/publishing.adoc#turning-on"),
  REJECTED_CONFIGURATION(HINT, "recipes/publishing.adoc#turning-on"),
  FAILED_START(MISTAKE),
  STALE_ACCEPTANCE(HINT, "checker-in-a-build.adoc#accepting"),

  FOREIGN_ANNOTATION(HINT, "recipes/scanning.adoc#other-annotations"),
  WRONG_NAMESPACE(MISTAKE, "recipes/scanning.adoc#other-annotations"),
  IGNORED_ANNOTATION(HINT),
  MISSING_NAME(HINT),
  MISSING_BODY(MISTAKE, "recipes/requests.adoc#request-body"),
  MISSING_SCHEMA(HINT, "recipes/responses.adoc#response-methods"),
  UNDOCUMENTED_STATUS(HINT, "recipes/responses.adoc#response-methods"),
  UNDOCUMENTED_SECURITY(HINT, "recipes/security.adoc#schemes"),
  MERGED_OPERATIONS(HINT),
  SECOND_APPLICATION(MISTAKE, "recipes/scanning.adoc#several-applications"),
  OTHER_APPLICATION(MISTAKE),
  LEFT_OUT_OF_SCAN(HINT, "recipes/scanning.adoc#scan-settings"),
  NO_OPERATIONS(MISTAKE, "troubleshooting.adoc#the-document-is-empty"),
  YAML_FEATURE(HINT, "recipes/static-file.adoc#reuse"),
  SECOND_FILE(MISTAKE, "recipes/static-file.adoc#splitting"),
  OLD_KEYWORD(HINT, "recipes/keywords.adoc#values"),
  DROPPED_IN_3_0(HINT, "recipes/publishing.adoc#openapi-30"),

  UNSERVED_OPERATION(MISTAKE),
  NO_APPLICATION(MISTAKE),
  WRONG_BASE_PATH(MISTAKE, "recipes/static-file.adoc#base-path"),
  WRONG_PARAMETER(MISTAKE),
  LEFTOVER(HINT, "recipes/scanning.adoc#leftovers"),
  MISSING_SUCCESS(MISTAKE),
  WRONG_STATUS(MISTAKE),
  WRONG_MEDIA_TYPE(MISTAKE),
  UNENFORCED_CONSTRAINT(HINT, "recipes/requests.adoc#validation"),
  UNUSED_SECURITY_SCHEME(HINT, "recipes/security.adoc#schemes"),
  UNENFORCED_SECURITY(MISTAKE, "recipes/security.adoc#jwt"),
  IMPOSSIBLE_SCHEMA(MISTAKE, "recipes/keywords.adoc#values"),
  WRONG_EXAMPLE(HINT, "recipes/schemas.adoc#examples"),
  UNDESCRIBED_UPLOAD(MISTAKE, "recipes/requests.adoc#file-upload"),
  MISSPELT_TAG(HINT),

  WRONG_CLASS(MISTAKE),
  WRONG_TYPE(MISTAKE),
  MEMBER_NAME(MISTAKE, "recipes/json.adoc#member-names"),
  NAMING_STRATEGY(MISTAKE, "recipes/json.adoc#naming-strategy"),
  DATE_FORMAT(MISTAKE, "recipes/json.adoc#dates"),
  WRONG_ANSWER(MISTAKE),
  UNDOCUMENTED_ANSWER(MISTAKE),

  UNREGISTERED_HOOK(HINT, "recipes/filters.adoc#registering"),
  UNUSABLE_HOOK(MISTAKE, "recipes/filters.adoc#registering"),
  INJECTION_IN_HOOK(HINT, "recipes/filters.adoc#injection"),
  NO_DOCUMENT(MISTAKE),
  BROKEN_REFERENCE(MISTAKE),
  DUPLICATE_OPERATION_ID(MISTAKE, "recipes/scanning.adoc#operation-ids"),
  INVALID_SCHEMA_NAME(MISTAKE, "recipes/schemas.adoc#schema-names"),
  INVALID_DOCUMENT(MISTAKE);

  private final Level level;
  private final String recipe;

  Kind(Level level) {
    this(level, "");
  }

  Kind(Level level, String recipe) {
    this.level = level;
    this.recipe = recipe;
  }

  public static Optional<Kind> named(String name) {
    return Stream.of(values()).filter(kind -> kind.toString().equals(name)).findFirst();
  }

  /** The complaint about a name that no kind has. */
  public static String unknown(String name) {
    List<String> names = Stream.of(values()).map(Kind::toString).toList();
    return "no finding is named %s. %s"
        .formatted(quote(name), Spelling.suggest(name, names, "The manual lists them."));
  }

  public Level level() {
    return level;
  }

  public Finding at(Place place, String cause, String fix) {
    return new Finding(this, level, place, cause, fix, recipe, Set.of(), Set.of());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace("3_0", "3.0").replace('_', '-');
  }
}

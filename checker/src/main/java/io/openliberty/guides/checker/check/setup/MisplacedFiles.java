package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that Maven or Liberty passes over in silence, because of their directory or their name. */
public final class MisplacedFiles {

  private static final Pattern OPENAPI_LINE =
      Pattern.compile("(?m)^\\W{0,8}openapi\"?\\s*:\\s*\\W?3");
  private static final Pattern SETTING_LINE =
      Pattern.compile("(?m)^\\s*(mp\\.openapi\\.[^\\s=:]+)");
  private static final String TEXT = "(?i).*\\.(ya?ml|json|propert\\w*|txt|conf\\w*)|.*/[^.]*";

  private MisplacedFiles() {}

  public static List<Finding> find(RuleContext context) {
    Project project = context.project();
    List<Finding> findings = new ArrayList<>();
    for (String file : project.files()) {
      String name = file.substring(file.lastIndexOf('/') + 1);
      if (name.matches("(?i).*\\.java(\\.txt)?")) {
        java(context, file, name)
            .map(
                it ->
                    it.see("troubleshooting.adoc#a-change-doesnt-show")
                        .suppresses(name.replaceFirst("\\..*", "")))
            .ifPresent(findings::add);
      } else if (file.matches(TEXT) && isStrayDocument(context, file, name)) {
        findings.add(
            stray(
                    project,
                    file,
                    context.staticFile().map(StaticFile::file).orElse(StaticFile.PLACES.get(0)))
                .suppresses(Topics.STATIC_FILE));
      } else if (file.matches(TEXT) && isStraySettings(context, file, name)) {
        findings.add(
            stray(project, file, Settings.FILES.get(0))
                .see("")
                .suppresses(keys(project, file).toArray(String[]::new)));
      }
    }
    return findings;
  }

  private static Optional<Finding> java(RuleContext context, String file, String name) {

    String text = context.project().text(file);
    if (file.startsWith(Project.JAVA) && name.endsWith(".java")) {
      return Optional.of(
              Kind.MISPLACED_FILE.at(
                  Place.of(file),
                  "The file is empty.",
                  "Write the class and save it, or delete the file."))
          .filter(any -> text.isBlank());
    }
    boolean compiled =
        name.endsWith(".java")
            && context.code().own(JavaSource.of(file, text).className()).isPresent();
    boolean matters =
        text.contains("microprofile.openapi") || text.matches("(?s).*@(Application)?Path\\b.*");
    return Optional.of(
            Kind.MISPLACED_FILE.at(
                Place.of(file),
                "Maven compiles only files below src/main/java whose names end in .java.",
                "Move it to its package's directory there, and end its name in .java"))
        .filter(
            any ->
                matters
                    && !text.contains("@Test")
                    && !compiled
                    && isNear(file)
                    && !isUsed(context, file, name));
  }

  private static boolean isNear(String file) {
    return file.matches("[^/]*|(src/main|src|META-INF)/[^/]*|src/(main|java|META-INF)/.*");
  }

  private static boolean isStrayDocument(RuleContext context, String file, String name) {
    Optional<String> read = context.staticFile().map(StaticFile::file);
    if (read.equals(Optional.of(file)) || !isNear(file)) {
      return false;
    }
    if (StaticFile.PLACES.contains(file)) {
      // Some keep the same document in two formats.
      return !context
          .staticFile()
          .orElseThrow()
          .root()
          .json()
          .equals(content(context, file).json());
    }
    String text = context.project().text(file);
    if (!resembles(name, "openapi.yaml") && !OPENAPI_LINE.matcher(text).find()) {
      return false;
    }
    Node content = content(context, file);
    Node served = context.document().root();
    // A whole document is a saved copy, or another service's, unless it lies where it nearly
    // counts.
    boolean whole = content.has("info") && !content.get("paths").keys().isEmpty();
    boolean copy =
        whole
            && served.get("paths").keys().containsAll(content.get("paths").keys())
            && served.at("/info/title").text().equals(content.at("/info/title").text());
    boolean aimed =
        file.matches("(?i).*META.INF/.*")
            || (file.startsWith("src/") && read.isEmpty() && name.matches("(?i)openapi\\..*"));
    boolean isDocument =
        Stream.of("openapi", "info", "paths", "tags", "components", "servers")
                .anyMatch(content::has)
            || OPENAPI_LINE.matcher(text).find();
    return isDocument && !copy && (aimed || !whole) && !isUsed(context, file, name);
  }

  private static Node content(RuleContext context, String file) {
    return StaticFile.parse(file, context.project().text(file)).root();
  }

  private static boolean isStraySettings(RuleContext context, String file, String name) {
    boolean read =
        Settings.FILES.contains(
                file.replaceFirst("config-[\\w-]+\\.properties$", "config.properties"))
            || name.equals("bootstrap.properties");
    if (read || !isNear(file) || file.matches(".*\\.(ya?ml|json)")) {
      return false;
    }
    boolean lost =
        keys(context.project(), file).anyMatch(key -> context.settings().get(key).isEmpty());
    return lost && !isUsed(context, file, name);
  }

  private static Stream<String> keys(Project project, String file) {
    return SETTING_LINE.matcher(project.text(file)).results().map(line -> line.group(1));
  }

  private static boolean resembles(String name, String rightName) {
    return name.matches("(?i)(openapi|swagger)\\..*")
        || Spelling.closest(name, List.of(rightName)).isPresent();
  }

  /** Whether the build, the code or another file knows of it. */
  private static boolean isUsed(RuleContext context, String file, String name) {
    Project project = context.project();
    // A build can bring a file in from any directory.
    boolean deployed =
        context.deployment().war().find("META-INF/" + name).stream()
            .anyMatch(it -> Arrays.equals(Disk.bytes(it), Disk.bytes(project.path(file))));
    // Or a profile can, if the directory is none that Maven reads by itself.
    boolean forAProfile =
        file.matches(
            "src/main/(?!java/|resources/|webapp/)[^/]+/META-INF/(openapi\\.(ya?ml|json)|microprofile-config\\.properties)");
    // A file of the usual name is mentioned for the sake of the one in the usual place.
    String mention = name.equals("microprofile-config.properties") ? file : name;
    // In a comment or a page's text, a name is not between quotes, tags or slashes.
    Pattern use =
        Pattern.compile(
            "(?m)^(?![ \t]*(#|<!--)).*((?<!code)>|[\"'/=]|: )"
                + Pattern.quote(mention)
                + "([\"'#]|</(?!code)|$)");
    return (deployed && !file.matches("src/main/(resources|webapp)/.*"))
        || forAProfile
        || context
            .code()
            .any(it -> it.texts().stream().anyMatch(text -> ("/" + text).endsWith("/" + mention)))
        || project.mentioning(mention).stream()
            .anyMatch(
                other ->
                    !other.equals(file)
                        && !other.endsWith(".java")
                        && use.matcher(project.text(other)).find());
  }

  private static Finding stray(Project project, String file, String rightPlace) {
    return Kind.MISPLACED_FILE.at(
        Place.of(file),
        "Liberty does not read this file. It reads " + rightPlace,
        project.has(rightPlace)
            ? "Copy what you need into that file, and delete this one."
            : "Give it exactly that directory and name. If it is only a copy, keep it elsewhere.");
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@RuleInfo(
    name = "misplaced-file",
    level = Level.HINT,
    otherLevelIf = "the document is then empty",
    summary = "A static file, settings file or Java file has the wrong name or directory.",
    explanation = "Maven and Liberty skip it silently.",
    recipe = "recipes/static-file.adoc#placement",
    needs = Needs.SERVER)
final class MisplacedFile extends Rule {

  private static final Pattern OPENAPI_LINE =
      Pattern.compile("(?m)^\\W{0,8}openapi\"?\\s*:\\s*\\W?3");
  private static final Pattern SETTING_LINE =
      Pattern.compile("(?m)^\\s*(mp\\.openapi\\.[^\\s=:]+)");
  private static final Pattern OTHER_SETTING =
      Pattern.compile("(?m)^\\h*(?!mp\\.openapi\\.)[\\w%]");
  private static final String PUBLIC = Project.WEBAPP + "(?i)(?!(META|WEB)-INF/).*";
  private static final String TEXT = "(?i).*\\.(ya?ml|json|propert\\w*|txt|conf\\w*)|.*/[^.]*";

  @Override
  void check() {
    for (String file : project.files()) {
      String name = file.substring(file.lastIndexOf('/') + 1);
      if (name.matches("(?i).*\\.java(\\.txt)?")) {
        checkJava(file, name);
      } else if (file.matches(TEXT) && isStrayDocument(file, name)) {
        reportStray(file, staticFile.map(StaticFile::file).orElse(StaticFile.PLACES.get(0)))
            .fixMayChangeServiceIf(file.matches(PUBLIC))
            .suppresses(Topics.STATIC_FILE);
      } else if (file.matches(TEXT) && isStraySettings(file, name)) {
        reportStray(file, Settings.FILES.get(0))
            .fixMayChangeServiceIf(OTHER_SETTING.matcher(project.text(file)).find())
            .recipe("")
            .suppresses(keys(file).toList());
      }
    }
  }

  private void checkJava(String file, String name) {
    String text = project.text(file);
    boolean inPlace = file.startsWith(Project.JAVA) && name.endsWith(".java");
    boolean matters =
        !inPlace
            && !text.contains("@Test")
            && text.matches("(?s).*(microprofile\\.openapi|@(Application)?Path\\b).*");
    if (inPlace && text.isBlank()) {
      reportJava(file, name)
          .cause("The file is empty.")
          .fix("Write the class and save it, or delete the file.");
    } else if (matters
        && isNear(file)
        && !isUsed(file, name)
        && !(name.endsWith(".java")
            && code.own(JavaSource.of(file, text).className()).isPresent())) {
      reportJava(file, name)
          .cause("Maven compiles only files below src/main/java whose names end in .java.")
          .fix("If it is only a copy, keep it elsewhere.")
          .orChangeService(
              "Move it to its package's directory there, and end its name in .java so that it is deployed.");
    }
  }

  private FindingDraft reportJava(String file, String name) {
    return report(Place.of(file))
        .recipe("troubleshooting.adoc#a-change-doesnt-show")
        .suppresses(name.replaceFirst("\\..*", ""));
  }

  private static boolean isNear(String file) {
    return file.matches("[^/]*|(src/main|src|META-INF)/[^/]*|src/(main|java|META-INF)/.*");
  }

  private boolean isStrayDocument(String file, String name) {
    Optional<String> read = staticFile.map(StaticFile::file);
    if (read.equals(Optional.of(file)) || !isNear(file)) {
      return false;
    }
    if (StaticFile.PLACES.contains(file)) {
      // Some keep the same document in two formats.
      return !staticFile.orElseThrow().root().json().equals(content(file).json());
    }
    String text = project.text(file);
    if (!isNamedLikeADocument(name) && !OPENAPI_LINE.matcher(text).find()) {
      return false;
    }
    Node content = content(file);
    Node served = document.root();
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
        content.has("openapi", "info", "paths", "tags", "components", "servers")
            || OPENAPI_LINE.matcher(text).find();
    return isDocument && !copy && (aimed || !whole) && !isUsed(file, name);
  }

  private Node content(String file) {
    return StaticFile.parse(file, project.text(file)).root();
  }

  private boolean isStraySettings(String file, String name) {
    boolean read =
        Settings.FILES.contains(
                file.replaceFirst("config-[\\w-]+\\.properties$", "config.properties"))
            || name.equals("bootstrap.properties");
    if (read || !isNear(file) || file.matches(".*\\.(ya?ml|json)")) {
      return false;
    }
    boolean lost = keys(file).anyMatch(key -> settings.get(key).isEmpty());
    return lost && !isUsed(file, name);
  }

  private Stream<String> keys(String file) {
    return SETTING_LINE.matcher(project.text(file)).results().map(line -> line.group(1));
  }

  private static boolean isNamedLikeADocument(String name) {
    return name.matches("(?i)(openapi|swagger)\\..*")
        || Spelling.closest(name, List.of("openapi.yaml")).isPresent();
  }

  /** Whether the build, the code or another file knows of it. */
  private boolean isUsed(String file, String name) {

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
        || code.any(
            it -> it.texts().stream().anyMatch(text -> ("/" + text).endsWith("/" + mention)))
        || project.mentioning(mention).stream()
            .filter(other -> !other.equals(file) && !other.endsWith(".java"))
            .anyMatch(other -> use.matcher(project.text(other)).find());
  }

  private FindingDraft reportStray(String file, String rightPlace) {
    return report(Place.of(file))
        .cause("Liberty does not read this file. It reads %s", rightPlace)
        .fix(
            project.has(rightPlace)
                ? "Copy what you need into that file, and delete this one."
                : "Give it exactly that directory and name. If it is only a copy, keep it elsewhere.");
  }
}

package io.openliberty.guides.checker.check.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Text;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;

/** What saving or pasting did to a file. Liberty reads plain UTF-8 alone. */
public final class Encodings {
  private static final String AS_UTF_8 = "Save the file as UTF-8, not as ANSI or Windows-1252.";

  /** In the indentation or after a key. Within a text, such a space may be meant. */
  private static final Pattern ODD_SPACE =
      Pattern.compile("(?m)^[ \t-]*([^\\s#]\\S*[:=])?[\\p{Zs}\\u200B&&[^ ]].*");

  private static final Pattern FENCE =
      Pattern.compile("(?m)^(```.*|----|\\[source,.*]|\\.?src/main/\\S+)$");

  private Encodings() {}

  public static List<Finding> find(RuleContext context) {
    Project project = context.project();
    Stream<String> read =
        Stream.concat(
            Settings.FILES.stream().filter(project::has),
            context.staticFile().map(StaticFile::file).stream());
    // Java may be in any encoding that the pom names, so it counts only if it came out garbled.
    Stream<String> garbled =
        context.code().files().stream()
            .filter(
                file ->
                    file.uses("org.eclipse.microprofile.openapi.")
                        && file.texts().stream().anyMatch(it -> it.contains("\uFFFD")))
            .flatMap(file -> context.code().source(file.info()).stream())
            .map(JavaSource::file);
    return Stream.concat(read, garbled)
        .distinct()
        .flatMap(
            file ->
                check(file, Disk.bytes(project.path(file)))
                    .map(it -> withSymptoms(it, file))
                    .stream())
        .toList();
  }

  private static Finding withSymptoms(Finding finding, String file) {
    if (finding.fix().equals(AS_UTF_8)) {
      // Only some letters are garbled, and the rest is read.
      return finding;
    }
    return file.endsWith(".properties")
        ? finding.suppresses(file, OASConfig.FILTER, OASConfig.MODEL_READER)
        : finding.suppresses(file, Topics.STATIC_FILE, Topics.EMPTY);
  }

  /** The reasons for which files may not have compiled. */
  public static List<Finding> ofUncompiled(Project project, List<String> files) {
    return files.stream()
        .filter(file -> file.endsWith(".java"))
        .flatMap(file -> check(file, Disk.bytes(project.path(file))).stream())
        .map(it -> it.mistakeIf(true))
        .toList();
  }

  static Optional<Finding> check(String file, byte[] bytes) {
    if (new String(bytes, ISO_8859_1).contains("\0")) {
      return found(
          file,
          0,
          "The file is saved as UTF-16 or UTF-32. Windows PowerShell's > does that.",
          "Save it as UTF-8 from your editor.");
    }
    String text = new String(bytes, UTF_8);
    boolean settings = file.endsWith(".properties");
    if (!Arrays.equals(text.getBytes(UTF_8), bytes)) {
      Optional<Integer> line = firstLine(Pattern.compile("(?m)^.*\uFFFD.*"), text, settings);
      if (line.isPresent()) {
        return found(
            file,
            line.get(),
            "The line is not UTF-8, so its accents and curly quotes get garbled.",
            AS_UTF_8);
      }
    }
    boolean startsWithSetting = !text.lines().findFirst().orElse("").matches("\uFEFF\\s*([#!].*)?");
    if (text.startsWith("\uFEFF") && (file.endsWith(".java") || (settings && startsWithSetting))) {
      return found(
          file,
          1,
          "The file starts with an invisible byte-order mark, which spoils its first line.",
          "Save it as \"UTF-8\", not as \"UTF-8 with BOM\".");
    }
    String code = file.endsWith(".java") ? JavaSource.of(file, text).code() : text;
    return firstLine(ODD_SPACE, code, settings)
        .filter(line -> !isInAText(file, text, line))
        .flatMap(
            line ->
                found(
                    file,
                    line,
                    "The line has a special space, as text copied from a web page can.",
                    "Type the spaces again, on every such line."))
        .or(
            () ->
                firstLine(FENCE, code, false)
                    .flatMap(
                        line ->
                            found(
                                file,
                                line,
                                "The line belongs to the page that the listing was copied from.",
                                "Delete it, and any such line at the end.")));
  }

  /** A line of a longer text may start with any space, as Japanese paragraphs do. */
  private static boolean isInAText(String file, String text, int line) {
    String written = text.lines().skip(line - 1L).findFirst().orElse("").trim();
    return file.matches(".*\\.ya?ml")
        && StaticFile.parse(file, text).written().entrySet().stream()
            .anyMatch(
                it ->
                    it.getKey().matches(".*/(description|summary|title|example|value|x-[^/]*)")
                        && it.getValue().contains(written));
  }

  /** Of a file of settings, only OpenAPI's are any of the checker's business. */
  private static Optional<Integer> firstLine(Pattern pattern, String text, boolean settings) {
    return pattern
        .matcher(text)
        .results()
        .filter(line -> !settings || line.group().matches("[^#!]*mp\\.openapi.*"))
        .map(line -> Text.lineAt(text, line.start()))
        .findFirst();
  }

  private static Optional<Finding> found(String file, int line, String cause, String fix) {
    return Optional.of(Kind.FILE_ENCODING.at(Place.of(file, line), cause, fix));
  }
}

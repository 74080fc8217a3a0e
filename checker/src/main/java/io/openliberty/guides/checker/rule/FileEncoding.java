package io.openliberty.guides.checker.rule;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Settings;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASConfig;

@RuleInfo(
    name = "file-encoding",
    level = Level.HINT,
    otherLevelIf = "the build or the document then fails",
    summary = "A file is not plain UTF-8, or has characters pasted from a web page.",
    explanation = "Most editors don't show the difference.",
    recipe = "troubleshooting.adoc#a-change-doesnt-show",
    needs = Needs.SOURCES)
final class FileEncoding extends Rule {

  private static final Pattern NOT_UTF_8 = Pattern.compile("(?m)^.*\uFFFD.*");

  /** In the indentation or after a key. Within a text, such a space may be meant. */
  private static final Pattern ODD_SPACE =
      Pattern.compile("(?m)^[ \t-]*([^\\s#]\\S*[:=])?[\\p{Zs}\\u200B&&[^ ]].*");

  private static final Pattern FENCE =
      Pattern.compile("(?m)^(```.*|----|\\[source,.*]|\\.?src/main/\\S+)$");

  @Override
  void check() {
    Set<String> files = new LinkedHashSet<>();
    context.failedBuild().unbuilt().stream().filter(it -> it.endsWith(".java")).forEach(files::add);
    files.forEach(file -> check(file, Disk.bytes(project.path(file))));
    findings.forEach(it -> it.asMistake().suppresses(Topics.FAILED_BUILD));
    if (!context.failedBuild().unbuilt().isEmpty()) {
      return;
    }
    Settings.FILES.stream().filter(project::has).forEach(files::add);
    staticFile.ifPresent(it -> files.add(it.file()));
    // Java may be in any encoding that the POM names, so it counts only if it came out garbled.
    for (ClassFile file : code.files()) {
      if (file.uses("org.eclipse.microprofile.openapi.")
          && file.texts().stream().anyMatch(it -> it.contains("\uFFFD"))) {
        code.source(file.info()).ifPresent(it -> files.add(it.file()));
      }
    }
    files.forEach(file -> check(file, Disk.bytes(project.path(file))));
  }

  void check(String file, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean java = file.endsWith(".java");
    boolean properties = file.endsWith(".properties");
    String source = java ? JavaSource.of(file, text).code() : text;
    int garbled =
        Arrays.equals(text.getBytes(UTF_8), bytes) ? 0 : firstLine(NOT_UTF_8, text, properties);
    int oddSpace = firstLine(ODD_SPACE, source, properties);
    int fence = firstLine(FENCE, source, false);
    boolean startsWithSetting =
        properties && !text.lines().findFirst().orElse("").matches("\uFEFF\\s*([#!].*)?");
    if (text.contains("\0")) {
      reportUnreadable(file, 0)
          .cause("The file is saved as UTF-16 or UTF-32. Windows PowerShell's > does that.")
          .fix("Save it as UTF-8 from your editor.")
          .fixMayChangeServiceIf(java || properties);
    } else if (garbled > 0) {
      report(Place.of(file, garbled))
          .cause("The line is not UTF-8, so its accents and curly quotes get garbled.")
          .fix("Save the file as UTF-8, not as ANSI or Windows-1252.")
          .fixMayChangeServiceIf(java || properties);
    } else if (text.startsWith("\uFEFF") && (java || startsWithSetting)) {
      reportUnreadable(file, 1)
          .cause("The file starts with an invisible byte-order mark, which spoils its first line.")
          .fix("Save it as \"UTF-8\", not as \"UTF-8 with BOM\".")
          .fixMayChangeServiceIf(properties);
    } else if (oddSpace > 0 && !isInAText(file, text, oddSpace)) {
      reportUnreadable(file, oddSpace)
          .cause("The line has a special space, as text copied from a web page can.")
          .fix("Type the spaces again, on every such line.");
    } else if (fence > 0) {
      reportUnreadable(file, fence)
          .cause("The line belongs to the page that the listing was copied from.")
          .fix("Delete it, and any such line at the end.");
    }
  }

  /** A line of a longer text may start with any space, as Japanese paragraphs do. */
  private static boolean isInAText(String file, String text, int line) {
    String written = text.lines().skip(line - 1L).findFirst().orElse("").trim();
    return file.matches(".*\\.ya?ml")
        && StaticFile.parse(file, text).written().entrySet().stream()
            .filter(
                it -> it.getKey().matches(".*/(description|summary|title|example|value|x-[^/]*)"))
            .anyMatch(it -> it.getValue().contains(written));
  }

  /** 0 if there is none. Of a file of settings, only OpenAPI's are the checker's business. */
  private static int firstLine(Pattern pattern, String text, boolean properties) {
    return pattern
        .matcher(text)
        .results()
        .filter(line -> !properties || line.group().matches("[^#!]*mp\\.openapi.*"))
        .map(line -> Text.lineAt(text, line.start()))
        .findFirst()
        .orElse(0);
  }

  private FindingDraft reportUnreadable(String file, int line) {
    return report(Place.of(file, line))
        .suppresses(
            file.endsWith(".properties")
                ? List.of(file, OASConfig.FILTER, OASConfig.MODEL_READER)
                : List.of(file, Topics.STATIC_FILE, Topics.NO_DOCUMENT));
  }
}

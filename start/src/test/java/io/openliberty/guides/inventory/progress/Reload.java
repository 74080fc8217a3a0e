package io.openliberty.guides.inventory.progress;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dev mode needs a moment to get a saved file into the server, and now and then it misses one. */
record Reload(Project project) {

  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** A start that overlaps the compiler's last write sees half the classes, and another follows. */
  private static final Duration CALM = Duration.ofMillis(1_500);

  private static final String STARTING = "CWWKZ0018I";
  private static final Pattern STARTED_OR_FAILED = Pattern.compile("CWWKZ000[1-4][IE]");
  private static final Pattern DATE = Pattern.compile("\\[(\\d{4}-\\S+)]");
  private static final DateTimeFormatter DATE_FORMAT =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSSZ");

  /** Waits until the server runs what is on disk, and returns the files that never got there. */
  List<String> await() throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!(missed().isEmpty() && restarted()) && Instant.now().isBefore(deadline)) {
      Thread.sleep(100);
    }
    return missed();
  }

  private List<String> missed() {
    Stream<String> uncompiled =
        project.files(Project.JAVA).stream()
            .filter(file -> file.endsWith(".java") && !file.endsWith("-info.java"))
            .filter(file -> project.modified(file) > project.modified(built(file)));
    Stream<String> uncopied =
        project.files(Project.RESOURCES + "META-INF/").stream()
            .filter(file -> !project.text(file).equals(project.text(built(file))));
    return Stream.concat(uncompiled, uncopied).toList();
  }

  private static String built(String source) {
    return source
        .replaceFirst("^src/main/\\w+/", Project.CLASSES)
        .replaceFirst("\\.java$", ".class");
  }

  /** Whether the application began to start after the last change, and has come up or failed. */
  private boolean restarted() {
    String log = project.text(Project.LOG);
    int start = log.lastIndexOf(STARTING);
    Matcher date = DATE.matcher(log.substring(log.lastIndexOf('\n', start) + 1));
    if (start < 0 || !date.lookingAt()) {
      return true;
    }
    Instant began = OffsetDateTime.parse(date.group(1), DATE_FORMAT).toInstant();
    return began.toEpochMilli() >= lastChange()
        && began.plus(CALM).isBefore(Instant.now())
        && STARTED_OR_FAILED.matcher(log).find(start);
  }

  private long lastChange() {
    // A directory's date shows when a file was deleted from it.
    return Stream.of(Project.WEB_META_INF, Project.CLASSES)
        .flatMap(directory -> project.files(directory).stream())
        .flatMap(file -> Stream.of(file, file.replaceFirst("[^/]*$", ""), Project.WEB_META_INF))
        .mapToLong(project::modified)
        .max()
        .orElse(0);
  }
}

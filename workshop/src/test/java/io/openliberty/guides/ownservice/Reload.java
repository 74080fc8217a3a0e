package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.course.Folder;
import java.io.File;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Saving several files can reload the service several times, and each reload empties it. */
record Reload(Folder project) {

  private static final String LOG =
      "target/liberty/wlp/usr/servers/defaultServer/logs/messages.log";
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("'['yyyy-MM-dd'T'HH:mm:ss.SSSZ']'");

  /** Longer than Liberty takes to notice a changed class. */
  private static final Duration CALM = Duration.ofMillis(1_200);

  void awaitLast() {
    await()
        .atMost(Duration.ofMinutes(1))
        .during(CALM)
        .ignoreExceptions()
        .untilAsserted(this::assertServerRunsTheSources);
  }

  private void assertServerRunsTheSources() {
    for (String source : project.sources().keySet()) {
      if (source.matches("src/\\w+/(java|resources)/.*")) {
        String built =
            source
                .replaceFirst("src/main/\\w+", "target/classes")
                .replaceFirst("src/test/\\w+", "target/test-classes")
                .replace(".java", ".class");
        assertThat(modified(built)).as(built).isGreaterThanOrEqualTo(modified(source));
      }
    }
    String log = project.read(LOG);
    String sinceStart = log.substring(log.lastIndexOf('\n', log.lastIndexOf("CWWKZ0018I")) + 1);
    assertThat(sinceStart).containsPattern("CWWKZ000[13]I");
    long started =
        OffsetDateTime.parse(sinceStart.split(" ", 2)[0], DATE).toInstant().toEpochMilli();
    for (String watched : List.of("target/classes", "src/main/webapp/META-INF")) {
      assertThat(project.files(watched).keySet()).allMatch(file -> modified(file) <= started);
    }
  }

  private long modified(String file) {
    return new File(project.path().toFile(), file).lastModified();
  }
}

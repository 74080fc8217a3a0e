package io.openliberty.guides.checker.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerLogTest {
  private static final Instant END = Instant.parse("2030-01-01T12:00:00Z");

  private static ServerLog log(String... messages) {
    String text =
        Stream.of(messages)
            .map(it -> "[1/2/30, 3:04:05:006 UTC] 0001 Source A " + it)
            .collect(joining("\r\n"));
    return ServerLog.parse(Path.of("messages.log"), text, END);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[12/31/29, %s:%s UTC] 0001 Source I %s",
        "[31.12.29, %s:%s MEZ] 0001 Source I %s",
        "[2029-12-31T%s.%s+0900] 0001 Source I %s",
        "{\"when\":\"2029-12-31T%s.%s+0000\",\"text\":\"%s\"}"
      })
  void timesAreReadInEveryFormatAndAcrossMidnight(String format) {
    String text =
        format.formatted("23:59:58", "500", "CWWKZ0018I: Starting.")
            + "\n"
            + format.formatted("00:00:01", "000", "Hello")
            + "\n";
    assertThat(ServerLog.parse(Path.of(""), text, END).messages())
        .containsExactly(new ServerLog.Message("CWWKZ0018I", "Starting.", END.minusMillis(2500)));
  }

  @Test
  void featuresAndAddressesComeAndGo() {
    ServerLog log =
        log(
            "CWWKF0012I: Installiert: [cdi-4.0, mpOpenAPI-4.1].",
            "CWWKT0016I: Verfügbar (default_host): http://localhost:9080/old/",
            "CWWKT0016I: Verfügbar (default_host): http://localhost:9080/new/",
            "CWWKT0017I: Entfernt (default_host): http://localhost:9080/old/",
            "CWWKF0013I: Entfernt: [cdi-4.0].");
    assertThat(log.features()).containsExactly("mpopenapi-4.1");
    assertThat(log.addresses()).containsExactly(URI.create("http://localhost:9080/new/"));
  }

  @Test
  void aComplaintBelongsToTheApplicationThatIsNamedNext() {
    ServerLog log =
        log(
            "CWWKO1650E: First",
            "CWWKO1660I: The application shop-admin was processed.",
            "CWWKO1650E: Second",
            "CWWKO1660I: The application shop was processed.");
    assertThat(log.about("shop").all("CWWKO1650E"))
        .extracting(ServerLog.Message::text)
        .containsExactly("Second");
  }

  @Test
  void aFullLogIsReadBackToTheLaunch(@TempDir Path logs) throws IOException {
    String line = "product = Open Liberty\n[1/2/30, 3:04:05:006 UTC] 0001 Source A %s\n";
    Files.writeString(
        logs.resolve("messages_30.01.01.log"), line.formatted("CWWKE0001I: An earlier run."));
    Files.writeString(
        logs.resolve("messages_30.01.02.log"), line.formatted("CWWKE0001I: This run."));
    Path current =
        Files.writeString(logs.resolve("messages.log"), line.formatted("CWWKZ0001I: Up."));
    assertThat(ServerLog.read(current).messages())
        .extracting(ServerLog.Message::firstLine)
        .containsExactly("This run.", "Up.");
  }

  @Test
  void aLogThatIsCutOffAnywhereKeepsItsEarlierMessages() {
    String first = "[1/2/30, 3:04:05:006 UTC] 0001 Source A CWWKE0001I: Launched.\n";
    String rest = "{\"message\":\"CWWKO1650E: a\\nb\",\"at\":\"T03:04:06.000\"}\n" + first;
    for (int length = 0; length <= rest.length(); length++) {
      assertThat(
              ServerLog.parse(Path.of(""), first + rest.substring(0, length), END)
                  .messages()
                  .get(0)
                  .firstLine())
          .isEqualTo("Launched.");
    }
  }
}

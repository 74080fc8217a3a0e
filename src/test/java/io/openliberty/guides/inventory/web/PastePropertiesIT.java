package io.openliberty.guides.inventory.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.web.PasteReader.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Writes random hosts down in random ways, and has the page's parser find them again. */
class PastePropertiesIT {
  private static final int SAMPLES = 500;
  private static final String PASSWORD = "hunter2";

  private record Host(String name, String port) {
    String authority() {
      return port.isEmpty() ? name : name + ":" + port;
    }
  }

  @AutoClose private static PasteReader reader;

  private final Random random = new Random(13);

  @BeforeEach
  void start() throws IOException {
    if (reader == null) {
      reader = new PasteReader();
    }
  }

  @Test
  void aListGivesBackItsHosts() {
    assertRoundTrips(this::list);
  }

  @Test
  void aSpreadsheetGivesBackItsHosts() {
    assertRoundTrips(this::spreadsheet);
  }

  @Test
  void whateverTheTextTheServerAcceptsEachHostThatIsFound() {
    String[] pieces =
        "a~b-1~Host~Port~0~0x1~9081~10.0.0.1~::1~http://~.~:~@~/~[~]~\"~“~#~-~_~é~,~;~|~ ~\t~\n"
            .split("~");
    List<String> texts =
        Stream.generate(
                () ->
                    Stream.generate(() -> pick(pieces))
                        .limit(random.nextInt(16))
                        .collect(joining()))
            .limit(4 * SAMPLES)
            .toList();

    List<String> hosts =
        reader.readAll(texts).stream().flatMap(reading -> reading.hosts().stream()).toList();

    assertThat(hosts)
        .hasSizeGreaterThan(SAMPLES / 2)
        .allSatisfy(
            host -> assertThatCode(() -> Hostname.parse(host, 9080)).doesNotThrowAnyException());
  }

  private void assertRoundTrips(Function<List<Host>, String> write) {
    List<List<Host>> fleets = Stream.generate(this::fleet).limit(SAMPLES).toList();
    List<String> texts = fleets.stream().map(write).map(this::saved).toList();

    List<Reading> readings = reader.readAll(texts);

    for (int i = 0; i < SAMPLES; i++) {
      assertThat(readings.get(i).hosts())
          .as(texts.get(i))
          .isEqualTo(fleets.get(i).stream().map(Host::authority).toList());
      assertThat(readings.get(i).all()).as(texts.get(i)).doesNotContain(PASSWORD);
    }
  }

  private List<Host> fleet() {
    return IntStream.rangeClosed(1, 1 + random.nextInt(8))
        .mapToObj(
            i ->
                new Host(
                    pick("app-%d", "web_%d.test", "db%d.example.com", "10.0.0.%d", "[fd00::%d]")
                        .formatted(i),
                    pick("", String.valueOf(1 + random.nextInt(65_535)))))
        .toList();
  }

  private String list(List<Host> hosts) {
    String form = pick("%s", "\"%s\"", "“%s”", "'%s'", "http://%s/a?b=c", url());
    Stream<String> entries = hosts.stream().map(host -> form.formatted(host.authority()));
    if (random.nextBoolean()) {
      return entries.collect(joining(pick(",", ", ", ";", " ", "\u00a0", " ; ")));
    }
    String bullet = pick("", "  ", "- ", "• ", "1. ");
    return pick("", "Hosts\n", "Our test servers:\n", "# from the wiki\n")
        + entries
            .map(entry -> bullet + entry + pick("", " ", " # spare", "\n"))
            .collect(joining("\n"));
  }

  private String url() {
    return "https://me:" + PASSWORD + pick("", ",", ";", "@", "/", "#", ":") + "x@%s/";
  }

  private String spreadsheet(List<Host> hosts) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(pick("Host", "hostname", "Server name", "FQDN"), "Port", "Owner", "Notes"));
    for (Host host : hosts) {
      String owner = pick("ann", "Doe, Jane", "bo@example.com", "");
      String note = pick("", "17.0.2", "was \"old-1\"; moved", "two\nlines", "rack-4");
      rows.add(List.of(host.name(), host.port(), owner, note));
    }
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    String separator = pick(",", ";", "\t");
    boolean quoteAll = random.nextBoolean();
    Function<String, String> cell =
        text ->
            quoteAll || text.matches("(?s).*[\"\n" + separator + "].*")
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    return pick("", "Fleet report\n\n", "Servers" + separator.repeat(3) + "\n")
        + rows.stream()
            .map(row -> order.stream().map(row::get).map(cell).collect(joining(separator)))
            .collect(joining("\n"));
  }

  private String saved(String text) {
    return pick("", "\ufeff") + (text + pick("", "\n")).replace("\n", pick("\n", "\r\n", "\r"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

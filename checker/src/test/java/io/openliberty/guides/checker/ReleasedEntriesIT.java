package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.JAVA;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.YAML;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Entries of {@code accepted-findings.yaml} as earlier checkers wrote them for the same code. */
class ReleasedEntriesIT {

  private static String entry(String finding, String place) {
    return "- {finding: %s, place: '%s', reason: Old.}\n".formatted(finding, place);
  }

  private static Consumer<Sources> changeOf(String name) {
    return DiagnosisIT.cases()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow()
        .change();
  }

  private static CheckerJar.Result check(Consumer<Sources> change, String... entries)
      throws IOException {
    Sources sources = new Sources().write("accepted-findings.yaml", String.join("", entries));
    change.accept(sources);
    Shop.shared().deploy(sources);
    return Shop.shared().check("--strict", "--call");
  }

  private static void assertAccepted(Consumer<Sources> change, String... entries)
      throws IOException {
    CheckerJar.Result result = check(change, entries);

    assertThat(result.all()).as(result.output()).isEmpty();
    assertThat(result.output()).contains("Accepted in accepted-findings.yaml");
    assertThat(result.status()).isZero();
  }

  @Test
  void anEntryForWhatIsNoLongerCheckedDoesNotFail() throws IOException {
    CheckerJar.Result result =
        check(
            p ->
                p.append(SETTINGS, "mp.openapi.schema.Nothing={}")
                    .append(YAML, "components: {schemas: {Tag: {tpye: string}}}")
                    .demo(
                        "@GET @Parameter(name = \"gone\", description = \"Unread.\") public int get() { return 1; }"),
            entry("wrong-setting", SETTINGS + "#mp.openapi.schema.Nothing"),
            entry("not-openapi", YAML + "#components > schemas > Tag > tpye"),
            entry("ignored-annotation", DEMO + "#Demo.get()"));

    assertThat(result.all()).as(result.output()).isEmpty();
    assertThat(result.status()).isZero();
  }

  @Test
  void anyOtherStaleEntryFailsAStrictCheck() throws IOException {
    CheckerJar.Result result = check(p -> {}, entry("wrong-status", DEMO + "#Demo.get()"));

    assertThat(result.all()).as(result.output()).containsExactly("stale-acceptance?");
    assertThat(result.status()).isOne();
  }

  @Test
  void anEntryForAPropertyAcceptsTheWrongClassAroundIt() throws IOException {
    assertAccepted(
        changeOf("a wrong class that differs only further in"),
        entry("wrong-class", DEMO + "#View.buyer"),
        entry("wrong-type", DEMO + "#Draft.id"));
  }

  @Test
  void anEntryForAResponseAcceptsItsCause() throws IOException {
    Consumer<Sources> locator = changeOf("a locator's interface with a path of its own");

    assertAccepted(locator, entry("undocumented-answer", JAVA + "DisksApi.java#DisksApi.usage()"));
    assertAccepted(locator, entry("unserved-operation", JAVA + "Disks.java#Disks"));
    assertAccepted(
        p -> p.demo("@GET public Response get() { return Response.ok(\"OK\").build(); }"),
        entry("undocumented-answer", DEMO + "#Demo.get()"));
  }

  @Test
  void anEntryThatStillMatchesHidesNoOtherCause() throws IOException {
    String sale =
        """
        public record Sale(LocalDateTime at, @Schema(maximum = "100") int percent) {}
        @GET public Sale get() { return new Sale(LocalDateTime.now(), 140); }
        """;

    CheckerJar.Result result =
        check(p -> p.demo(sale), entry("wrong-answer", DEMO + "#Demo.get()"));

    assertThat(result.all()).as(result.output()).containsExactly("date-format");
  }

  @Test
  void aDuplicateIdInTheStaticFileIsPlacedAtItsKey() throws IOException {
    assertAccepted(
        p -> p.replace(YAML, "findBook", "listBooks"),
        entry("duplicate-operation-id", YAML + "#paths > /api/books/{isbn} > get > operationId"),
        entry("duplicate-operation-id", Sources.BOOKS + "#Books.list()"));
  }

  @Test
  void toAcceptAMisplacedFileIsNotToUseIt() throws IOException {
    assertAccepted(p -> p.move(YAML, YAML + ".txt"), entry("misplaced-file", YAML + ".txt"));
  }
}

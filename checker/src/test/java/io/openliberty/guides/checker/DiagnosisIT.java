package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.YAML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case in turn, deployed to one real Liberty. */
class DiagnosisIT {
  private static Shop shop;

  @BeforeAll
  static void start() throws IOException {
    shop = Shop.shared();
  }

  static Stream<Case> cases() {
    return Stream.of(
            SoundCases.all(),
            StyleCases.all(),
            ResponseCases.all(),
            ReportedCases.all(),
            FileCases.all(),
            SettingCases.all(),
            AnnotationCases.all(),
            CodeCases.all(),
            PromiseCases.all(),
            JsonCases.all(),
            PropertyCases.all(),
            EndpointCases.all(),
            ConfigCases.all())
        .flatMap(cases -> cases);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void saysExactlyWhatIsWrong(Case expected) throws IOException {
    expected.assertOn(shop, new Sources());
  }

  /** Liberty picks one of the two by chance, at each start. */
  @RepeatedTest(6)
  void namesASecondApplicationWhicheverLibertyPicks() throws IOException {
    Case second =
        cases().filter(it -> it.name().equals("a second application")).findFirst().orElseThrow();
    second.assertOn(shop, new Sources());
  }

  @Test
  void namesTheClassFilesOfDeletedCode() throws IOException {
    shop.deploy(
        new Sources()
            .demo("@GET public int get() { return 1; }")
            .replace(BOOK, "{}", "{ @Schema record Draft(String text) {} }"));
    shop.deploy(new Sources(), false);
    finding(
            "",
            p -> {},
            "leftover? leftover?",
            "Draft is gone",
            "shop/Book$Draft.class",
            "Demo is gone",
            "shop/Demo.class")
        .assertIn(shop.check());

    Files.delete(shop.root.resolve("target/classes/com/example/shop/Book$Draft.class"));
    Files.delete(shop.root.resolve("target/classes/com/example/shop/Demo.class"));
    shop.deploy(new Sources(), false);
    assertThat(shop.check("--strict").status()).isZero();
  }

  @Test
  void namesTheCopyOfADeletedFile() throws IOException {
    shop.deploy(new Sources().move(YAML, "src/main/resources/META-INF/openapi.yaml"));
    shop.deploy(new Sources().delete(YAML), false);
    finding("", p -> {}, "leftover?", "build's copy", "target/classes/META-INF/openapi.yaml")
        .assertIn(shop.check());
  }

  @Test
  void tellsALeftoverApplicationFromADeclaredOne() throws IOException {
    shop.deploy(new Sources());
    Path old = shop.server.resolve("dropins/old.war.xml");
    int seen = shop.log().length();
    Shop.write(old, shop.looseWar().getBytes(UTF_8));
    shop.awaitLog(seen, Pattern.compile("CWWKZ0001I: Application old"));
    CheckerJar.Result result = shop.check();
    seen = shop.log().length();
    Files.move(old, shop.server.resolve("apps/second.war.xml"));
    shop.awaitLog(seen, Pattern.compile("CWWKZ0009I: The application old"));
    finding("", p -> {}, "leftover?", "also runs \"old\"", "dropins/old.war.xml", "mvn clean")
        .assertIn(result);

    sound("", p -> p.configure("<webApplication location=\"second.war\"/>"))
        .assertOn(shop, new Sources());
  }

  @Test
  void explainsWhyASavedFileIsNotRunning() throws IOException {
    shop.deploy(new Sources());
    shop.save(new Sources().replace(BOOKS, "import java.util.List;", ""));
    finding("", p -> {}, "compile-error", "does not compile", BOOKS + ":20", "its imports")
        .assertIn(shop.check());

    shop.save(new Sources().replace(BOOKS, "package", "\uFEFFpackage"));
    finding("", p -> {}, "file-encoding", "byte-order mark", BOOKS + ":1").assertIn(shop.check());

    shop.save(new Sources().replace(BOOKS, "Emma", "Persuasion"));
    CheckerJar.Result unbuilt = shop.check();
    assertThat(unbuilt.output()).contains("Could not check", "not built since " + BOOKS);
    assertThat(unbuilt.status()).isEqualTo(2);
  }

  @Test
  void namesAClassThatWasCompiledWithoutLombok() throws IOException {
    Sources sources =
        new Sources()
            .java(
                "Fan", "import lombok.Getter;\n@Getter public class Fan { private int rpm = 900; }")
            .demo("@GET public Fan get() { return new Fan(); }");
    // Shop runs Lombok only for annotations that are written with their package.
    shop.deploy(sources);
    Case expected =
        finding(
            "",
            p -> {},
            "lombok-not-run",
            "Lombok did not run on Fan",
            "Fan.java:3",
            "start dev mode again");
    expected.assertIn(shop.check("--call"));

    shop.save(
        sources.copy().replace(DEMO, "return new Fan();", "new Fan().getRpm(); return new Fan();"));
    expected.assertIn(shop.check());

    shop.deploy(sources.replace(Sources.JAVA + "Fan.java", "@Getter", "@lombok.Getter"));
    Case.assertSilent(shop);
  }

  @Test
  void runsNoOperationUnlessAskedAndThenOnlyGets() throws IOException {
    shop.deploy(
        new Sources()
            .demo(
                """
            @GET public int get() { System.out.println("RAN GET"); return 1; }
            @OPTIONS public void options() { System.out.println("RAN OPTIONS"); }
            @POST public void post() { System.out.println("RAN POST"); }
            """));
    CheckerJar.Result result = CheckerJar.check(shop.root);
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.output())
        .contains(
            "localhost:" + shop.port + "/openapi (5 operations)",
            "POST /api/demo the status 201",
            "Not checked: the real responses");
    assertThat(shop.log()).doesNotContain("RAN ");

    assertThat(
            CheckerJar.check(shop.root, "--call", "--url", "http://localhost:" + shop.port)
                .output())
        .contains("validated: 3.", "No mistakes");
    assertThat(shop.log()).containsOnlyOnce("RAN ").contains("RAN GET");
  }
}

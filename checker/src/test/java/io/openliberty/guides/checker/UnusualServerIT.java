package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.CONFIG;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A server that logs tersely and in Chinese, names its features by platform, and has its document
 * elsewhere.
 */
class UnusualServerIT {
  private static final String FEATURE = "<feature>mpOpenAPI</feature>";
  private static final String DESCRIBED = "@Schema(description = \"When.\") ";
  private static final String SERVER =
      """
      <server>
        <featureManager>
          <platform>microProfile-6.1</platform><platform>jakartaee-10.0</platform>
          <feature>restfulWS</feature><feature>jsonb</feature><feature>cdi</feature><feature>mpConfig</feature><feature>appSecurity</feature>
          <feature>mpOpenAPI</feature>
        </featureManager>
        <httpEndpoint id="defaultHttpEndpoint" host="localhost" httpPort="${http.port}" httpsPort="-1"/>
        <applicationMonitor pollingRate="100ms"/>
        <config monitorInterval="100ms"/>
        <logging messageFormat="tbasic"/>
        <basicRegistry id="nobody"/>
        <include location="openapi-${stage}.xml"/>
        <webApplication location="shop.war" contextRoot="/store"/>
      </server>
      """;

  private static Shop shop;

  private static Sources unusual() {
    return new Sources()
        .replace(Sources.BOOK, "Instant lastSold", DESCRIBED + "Instant lastSold")
        .write(SERVER_XML, SERVER)
        .write(
            CONFIG + "openapi-dev.xml", "<server><mpOpenAPI docPath=\"/docs/openapi\"/></server>")
        .write(CONFIG + "bootstrap.properties", "stage=dev\n")
        .write(
            CONFIG + "jvm.options",
            "-Dfile.encoding=UTF-8\n-Duser.language=zh\n-Duser.country=CN\n");
  }

  @BeforeAll
  static void start() throws IOException {
    shop = new Shop(unusual());
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  static Stream<Case> cases() {
    return Stream.of(
        sound("the sample", p -> {}, "/docs/openapi (2 operations)"),
        finding(
                "a record's component that this older scanner leaves out",
                p -> p.replace(Sources.BOOK, DESCRIBED, ""),
                "member-name?",
                "The JSON has Book.lastSold",
                Sources.BOOK + ":7",
                "@Schema(description")
            .fixedBy(
                p -> p.replace(Sources.BOOK, "Instant lastSold", DESCRIBED + "Instant lastSold")),
        finding(
                "an undefined scheme",
                p ->
                    p.demo(
                        "@GET @SecurityRequirement(name = \"login\") public int get() { return 1; }"),
                "invalid-document",
                "login",
                DEMO + ":3",
                "Define a @SecurityScheme")
            .fixedBy(
                p ->
                    ReportedCases.requireLogin(
                        p.replace(DEMO, "@SecurityRequirement(name = \"login\")", ""), "@GET")),
        finding(
                "a login that the document lacks",
                p ->
                    p.demo(
                        "@DELETE @jakarta.annotation.security.RolesAllowed(\"keeper\") public void empty() {}"),
                "undocumented-security?",
                "@RolesAllowed",
                DEMO + ":3",
                "@SecurityScheme")
            .fixedBy(p -> ReportedCases.requireLogin(p, "@DELETE")),
        finding(
            "roles on the implementation of an interface, where alone they count",
            p ->
                p.java(
                        "Api",
                        "public interface Api { @DELETE void empty(); @PUT @jakarta.annotation.security.RolesAllowed(\"keeper\") void fill(); }")
                    .demo(
                        "@jakarta.annotation.security.RolesAllowed(\"keeper\") public void empty() {} public void fill() {}")
                    .replace(DEMO, "class Demo", "class Demo implements Api"),
            "undocumented-security?",
            "Demo.empty() has @RolesAllowed",
            "Api.java:2\n  Fix:"),
        finding("no feature", p -> p.replace(SERVER_XML, FEATURE, ""), "feature-off", FEATURE)
            .fixedBy(p -> p.feature("mpOpenAPI")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void saysExactlyWhatIsWrong(Case expected) throws IOException {
    expected.assertOn(shop, unusual());
  }

  /**
   * It takes two servers, since the document can fail after appSecurity is switched at run time.
   */
  @Test
  void aSecurityFeatureProtectsWhatAnyoneCouldCall() throws IOException {
    List<String> request = List.of("GET", "/store/api/demo", "");
    Shop open = Shop.shared();
    open.deploy(withRoles(new Sources()));
    finding("", p -> {}, "unenforced-security", "Or:", "appSecurity", Case.WARNING)
        .assertIn(open.check());
    assertThat(Traffic.of(open, "").responses().get(request)).startsWith("200");

    shop.deploy(withRoles(unusual()));
    Case.assertSilent(shop);
    assertThat(Traffic.of(shop, "").responses()).containsEntry(request, "401");
  }

  private static Sources withRoles(Sources project) {
    project.demo(
        "@GET @jakarta.annotation.security.RolesAllowed(\"keeper\") public int get() { return 1; }");
    ReportedCases.requireLogin(project, "@GET");
    return project;
  }

  @Test
  void theUrlMayNameTheDocument() throws IOException {
    shop.deploy(unusual());

    sound("", p -> {}, "/docs/openapi")
        .assertIn(shop.check("--url", "http://localhost:" + shop.port + "/docs/openapi"));
  }
}

package io.openliberty.guides.checker.rule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.StaticFile;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StaticFileRulesTest {
  private static final String YAML =
      """
      openapi: 3.1.0
      info: {title: Shop, version: '1', description: '', x-team: a}
      security: [{token: []}]
      paths:
        /books:
          get:
            parameters:
              - {name: q, in: query, style: form, schema: {type: string, maxLength: 3}}
            responses:
              200:
                description: All.
                content:
                  application/json:
                    schema:
                      properties:
                        example: {type: array, items: {type: string}, readOnly: true, const: []}
      components:
        securitySchemes:
          token: {type: oauth2, flows: {password: {tokenUrl: /token, scopes: {read: Read.}}}}
      """;

  private static List<Finding> findings(String text) {
    StaticFile file = StaticFile.parse("openapi.yaml", text);
    var encoding = new FileEncoding();
    var malformed = new MalformedFile();
    var keys = new NotOpenApi();
    var features = new YamlFeature();
    encoding.check(file.file(), text.getBytes(UTF_8));
    malformed.check(file, text, true);
    keys.check(file);
    features.check(file, Document.NONE.root());
    return Stream.of(encoding, malformed, keys, features)
        .flatMap(rule -> rule.findings.stream())
        .map(FindingDraft::toFinding)
        .toList();
  }

  @Test
  void theWaysOfSavingARightFileAreAllRight() {
    for (String text :
        List.of(
            YAML,
            "\uFEFF" + YAML.replace("\n", "\r\n"),
            "---\n" + YAML + "...\n",
            YAML + "---\n",
            "")) {
      assertThat(findings(text)).isEmpty();
    }
  }

  @Test
  void aKeyWithoutAValueIsFound() {
    assertThat(findings("tags:\n  - name:\n"))
        .extracting(Finding::cause)
        .containsExactly("OpenAPI expects a value in tags > 0 > name.");
  }

  @Test
  void aMisspeltKeyIsFoundAtAnyDepth() {
    assertThat(findings(YAML.replace("style", "stile")))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.place().spots())
                  .map(Object::toString)
                  .containsExactly("openapi.yaml:8");
              assertThat(finding.fix()).isEqualTo("Change it to style");
            });
  }

  @Test
  void anySlipOfTheFingerIsPlacedWithinTheFile() {
    String keys = " \t\n:-#&*{}[]'\"|>!%@,a1";
    Random random = new Random(1);
    int found = 0;
    for (int round = 0; round < 1000; round++) {
      int at = random.nextInt(YAML.length());
      String text =
          YAML.substring(0, at)
              + keys.charAt(random.nextInt(keys.length()))
              + YAML.substring(at + random.nextInt(2));
      for (Finding finding : findings(text)) {
        found++;
        assertThat(finding.place().spots().get(0).toString())
            .as(text)
            .matches("openapi.yaml:(1?\\d|2[01])");
      }
    }
    assertThat(found).isGreaterThan(300);
  }
}

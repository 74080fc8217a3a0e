package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The template's gate. Each change to a schema is tried in every place where one can stand. */
class BreakingChangesTest {

  private static final String DOCUMENT =
      """
      openapi: 3.1.0
      info: {title: Shop, version: "1"}
      paths:
        /things:
          post: %s
      components:
        schemas:
          Holder: {type: object, properties: {value: %s, next: {$ref: '#/components/schemas/Holder'}}}
          Part: {type: object, properties: {name: {type: string}}}
      """;

  private static final String REQUEST =
      "{requestBody: {content: {application/json: {schema: %s}}}, responses: {'204': {description: a}}}";
  private static final String RESPONSE =
      "{responses: {'200': {description: a, content: {application/json: {schema: %s}}}}}";
  private static final List<String> PLACES =
      List.of(
          "%s",
          "{type: object, properties: {value: %s}}",
          "{type: array, items: {type: object, properties: {value: %s}}}",
          "{type: object, additionalProperties: %s}",
          "{$ref: '#/components/schemas/Holder'}",
          "{allOf: [{$ref: '#/components/schemas/Holder'}, {type: object}]}",
          "{oneOf: [{$ref: '#/components/schemas/Holder'}, {$ref: '#/components/schemas/Part'}]}");

  @ParameterizedTest
  @CsvFileSource(
      resources = "/ownservice/schema-changes.csv",
      delimiter = '|',
      quoteCharacter = '`')
  void aChangeBreaksOnlyInItsDirection(
      String before, String after, boolean breaksRequests, boolean breaksResponses) {
    for (String place : PLACES) {
      assertBreaks(breaksRequests, REQUEST.formatted(place), before, after);
      assertBreaks(breaksResponses, RESPONSE.formatted(place), before, after);
    }
    if (!before.contains("object") && !before.contains("$ref")) {
      String parameter =
          "{parameters: [{name: q, in: query, schema: %s}], responses: {'204': {description: a}}}";
      assertBreaks(breaksRequests, parameter, before, after);
    }
  }

  private static void assertBreaks(boolean breaks, String operation, String before, String after) {
    List<String> found =
        BreakingChanges.between(document(operation, before), document(operation, after));

    assertThat(!found.isEmpty()).as("%s%n%s", operation, found).isEqualTo(breaks);
  }

  private static JsonNode document(String operation, String schema) {
    return new YAMLMapper().readTree(DOCUMENT.formatted(operation.formatted(schema), schema));
  }
}

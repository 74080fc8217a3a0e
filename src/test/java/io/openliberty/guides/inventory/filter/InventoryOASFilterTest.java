package io.openliberty.guides.inventory.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.testing.Configs;
import io.openliberty.guides.testing.Trees;
import io.smallrye.openapi.runtime.io.Format;
import io.smallrye.openapi.runtime.io.OpenApiSerializer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.servers.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryOASFilterTest {
  private final InventoryOASFilter filter =
      new InventoryOASFilter(
          Configs.with(
              Map.of(
                  "inventory.version",
                  "7.8.9",
                  "http.port",
                  "9123",
                  "inventory.public.url",
                  "https://example.com/jvms/")));

  private static Operation answering(String status, APIResponse response) {
    return OASFactory.createOperation()
        .responses(OASFactory.createAPIResponses().addAPIResponse(status, response));
  }

  private static OpenAPI holding(OpenAPI document, Operation operation) {
    return document.paths(
        OASFactory.createPaths().addPathItem("/a", OASFactory.createPathItem().GET(operation)));
  }

  /** Calls the filter in the order that Liberty does, and returns the result as a tree. */
  private JsonNode filtered(OpenAPI document, Operation operation) throws IOException {
    if (operation.getResponses() != null && operation.getResponses().getAPIResponses() != null) {
      operation.getResponses().getAPIResponses().values().forEach(filter::filterAPIResponse);
    }
    filter.filterOperation(operation);
    filter.filterOpenAPI(document);
    return Trees.json(OpenApiSerializer.serialize(document, Format.JSON));
  }

  @Test
  void setsInfoAndServersOnAnEmptyDocument() {
    OpenAPI document = OASFactory.createOpenAPI();
    filter.filterOpenAPI(document);

    assertThat(document.getInfo().getVersion()).isEqualTo("7.8.9");
    assertThat(document.getServers())
        .extracting(Server::getUrl)
        .containsExactly("https://example.com/jvms", "http://localhost:{port}");
    assertThat(document.getServers().get(1).getVariables().get("port").getDefaultValue())
        .isEqualTo("9123");
  }

  @ParameterizedTest
  @CsvSource({
    "404,,not found",
    "404,' ',not found",
    "504,Missing description,in time",
    "200,'',succeeded",
    "418,,refused",
    "5XX,,could not",
    "default,,Any other",
    "404,Mine.,Mine."
  })
  void describesOnlyUndescribedResponses(String status, String written, String expected) {
    APIResponse response = OASFactory.createAPIResponse().description(written);
    filter.filterOperation(answering(status, response));

    assertThat(response.getDescription()).contains(expected);
  }

  @Test
  void leavesAReferenceAlone() throws IOException {
    Operation operation = answering("404", OASFactory.createAPIResponse().ref("Gone"));

    assertThat(
            filtered(holding(new SharedComponents().buildModel(), operation), operation)
                .at("/paths/~1a/get/responses/404"))
        .isEqualTo(Trees.of(Map.of("$ref", "#/components/responses/Gone")));
  }

  @Test
  void toleratesAnyPartBeingUnset() throws IOException {
    Operation bare = OASFactory.createOperation();
    Operation noStatuses = OASFactory.createOperation().responses(OASFactory.createAPIResponses());
    List<OpenAPI> documents =
        List.of(
            OASFactory.createOpenAPI().components(OASFactory.createComponents()),
            holding(OASFactory.createOpenAPI(), bare),
            new SharedComponents().buildModel(),
            new SharedComponents().buildModel().paths(OASFactory.createPaths()),
            holding(new SharedComponents().buildModel(), null),
            holding(new SharedComponents().buildModel(), bare),
            holding(new SharedComponents().buildModel(), noStatuses));

    for (OpenAPI document : documents) {
      assertThat(filtered(document, OASFactory.createOperation()).at("/info/version").asText())
          .isEqualTo("7.8.9");
    }
    assertThat(bare.getResponses().getAPIResponses()).containsOnlyKeys("401", "403");
  }

  @Test
  void filteringTwiceEqualsFilteringOnce() throws IOException {
    Operation operation =
        answering(
                "200",
                OASFactory.createAPIResponse().addHeader("X-Paginated", OASFactory.createHeader()))
            .requestBody(OASFactory.createRequestBody());
    operation.getResponses().addAPIResponse("404", OASFactory.createAPIResponse());
    OpenAPI document = holding(new SharedComponents().buildModel(), operation);

    JsonNode once = filtered(document, operation);

    JsonNode responses = once.at("/paths/~1a/get/responses");
    assertThat(responses.fieldNames())
        .toIterable()
        .containsExactly("200", "400", "401", "403", "404", "413", "415");
    assertThat(responses.at("/200/headers").fieldNames())
        .toIterable()
        .containsExactly("X-Length", "X-Offset", "X-Limit");
    assertThat(filtered(document, operation)).isEqualTo(once);
  }
}

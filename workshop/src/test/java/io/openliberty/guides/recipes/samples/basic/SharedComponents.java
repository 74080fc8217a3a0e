package io.openliberty.guides.recipes.samples.basic;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

public class SharedComponents implements OASModelReader {
  @Override
  public OpenAPI buildModel() {
    return OASFactory.createOpenAPI()
        .components(
            OASFactory.createComponents()
                .addResponse("BadRequest", problem("The request is malformed."))
                .addResponse(
                    "WrongType",
                    OASFactory.createAPIResponse().description("The body has another media type."))
                .addHeader("X-Length", count("How many items there are, on all pages together."))
                .addHeader("X-Offset", count("How many items come before this page."))
                .addHeader("X-Limit", count("How many items a page holds at most.")));
  }

  private static APIResponse problem(String description) {
    return OASFactory.createAPIResponse()
        .description(description)
        .content(
            OASFactory.createContent()
                .addMediaType(
                    "application/json",
                    OASFactory.createMediaType().schema(OASFactory.createSchema().ref("Problem"))));
  }

  private static Header count(String description) {
    return OASFactory.createHeader()
        .description(description)
        .schema(OASFactory.createSchema().addType(SchemaType.INTEGER));
  }
}

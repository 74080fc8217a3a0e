package io.openliberty.guides.inventory.filter;

import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.STRING;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** The start of the document: components that annotations and the filter refer to by name. */
public class SharedComponents implements OASModelReader {
  private static final String TOKEN = "bearerToken";

  @Override
  public OpenAPI buildModel() {
    Components components = OASFactory.createComponents().addSecurityScheme(TOKEN, bearerToken());
    addErrors(components);
    addHeaders(components);
    // Like the access filter, the document requires the token unless an operation says otherwise.
    return OASFactory.createOpenAPI()
        .components(components)
        .addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(TOKEN));
  }

  private static SecurityScheme bearerToken() {
    return OASFactory.createSecurityScheme()
        .type(SecurityScheme.Type.HTTP)
        .scheme("bearer")
        .description(
            "The value of `inventory.token`. While that is not set, local callers need none.");
  }

  private static void addErrors(Components components) {
    components
        .addResponse("BadRequest", error("A hostname, parameter or body is malformed."))
        .addResponse(
            "Unauthorized",
            error("A token is set, and the request lacks it.")
                .addHeader("WWW-Authenticate", header(STRING, "The scheme to use: `Bearer`.")))
        .addResponse(
            "Forbidden",
            error(
                "A visit to a forbidden address or, while no token is set, a remote caller or another site's page."))
        .addResponse("TooLarge", error("The body is larger than 1 MiB."))
        .addResponse("NotJson", error("The body is not declared as `application/json`."))
        .addResponse(
            "Unavailable",
            error("The database is away, too much is under way, or a large body found no room.")
                .addHeader("Retry-After", header(INTEGER, "Seconds to wait before trying again.")));
  }

  private static void addHeaders(Components components) {
    components
        .addHeader("X-Length", header(INTEGER, "How many items match, on all pages together."))
        .addHeader("X-Offset", header(INTEGER, "How many items were skipped."))
        .addHeader("X-Limit", header(INTEGER, "The most that a page holds."))
        .addHeader("Location", header(STRING, "The URL of the new entry."));
  }

  private static APIResponse error(String description) {
    return OASFactory.createAPIResponse().description(description).content(problemBody());
  }

  static Content problemBody() {
    return OASFactory.createContent()
        .addMediaType(
            "application/problem+json",
            OASFactory.createMediaType().schema(OASFactory.createSchema().ref("Problem")));
  }

  private static Header header(Schema.SchemaType type, String description) {
    return OASFactory.createHeader()
        .description(description)
        .required(true)
        .schema(OASFactory.createSchema().addType(type));
  }
}

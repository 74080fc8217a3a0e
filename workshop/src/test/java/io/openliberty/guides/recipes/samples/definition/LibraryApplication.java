package io.openliberty.guides.recipes.samples.definition;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.ExternalDocumentation;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.PathItem;
import org.eclipse.microprofile.openapi.annotations.PathItemOperation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.info.Contact;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.info.License;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.servers.Server;
import org.eclipse.microprofile.openapi.annotations.servers.ServerVariable;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@ApplicationPath("api")
@OpenAPIDefinition(
    info =
        @Info(
            title = "Library",
            version = "1.0",
            description = "Lends books.",
            contact = @Contact(name = "Front desk", email = "desk@example.com"),
            license = @License(name = "Eclipse Public License 2.0", identifier = "EPL-2.0")),
    externalDocs = @ExternalDocumentation(url = "https://example.com/handbook"),
    tags = {
      @Tag(name = "Orders", description = "Books that the library buys."),
      @Tag(name = "Staff", description = "What the front desk uses.")
    },
    servers =
        @Server(
            url = "https://{branch}.example.com",
            variables =
                @ServerVariable(
                    name = "branch",
                    defaultValue = "north",
                    enumeration = {"north", "south"})),
    components =
        @Components(
            parameters =
                @Parameter(
                    name = "X-Request-Id",
                    in = ParameterIn.HEADER,
                    description = "Identifies the request in the logs.",
                    schema = @Schema(type = SchemaType.STRING)),
            responses =
                @APIResponse(name = "NoSuchOrder", description = "There is no such order.")),
    webhooks =
        @PathItem(
            name = "branchClosed",
            operations =
                @PathItemOperation(
                    method = "post",
                    summary = "A branch has closed for the day",
                    responses =
                        @APIResponse(
                            responseCode = "204",
                            description = "The client got the event."))))
public class LibraryApplication extends Application {}

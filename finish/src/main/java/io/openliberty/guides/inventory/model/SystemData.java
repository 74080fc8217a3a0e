package io.openliberty.guides.inventory.model;

import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "One host, as it was at the last visit.")
public record SystemData(
    @Schema(required = true, description = "In lower case.", examples = "localhost")
        String hostname,
    @Schema(required = true, description = "The host's JVM properties.")
        Map<String, String> properties,
    @Schema(description = "When the host last responded.") Instant lastSeen) {}

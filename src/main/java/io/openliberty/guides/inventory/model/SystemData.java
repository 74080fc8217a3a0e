package io.openliberty.guides.inventory.model;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One entry of the inventory. */
@Schema(description = "A host and the JVM that it runs.")
public record SystemData(
    @Schema(required = true, description = "The host, in its one spelling.", examples = "localhost")
        String hostname,
    @Schema(
            required = true,
            description = "Its exposed system properties.",
            examples = Examples.PROPERTIES)
        Map<String, String> properties,
    @Schema(description = "When it last answered or reported. May lag by a minute.")
        Instant lastSeen) {
  public SystemData {
    properties = Collections.unmodifiableMap(properties);
  }
}

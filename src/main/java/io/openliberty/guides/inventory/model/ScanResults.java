package io.openliberty.guides.inventory.model;

import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The answer to a scan. */
@Schema(description = "What a scan found.")
public record ScanResults(
    @Schema(required = true, description = "One result for each hostname, in request order.")
        Stream<ScanResult> results) {}

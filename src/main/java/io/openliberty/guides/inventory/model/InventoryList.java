package io.openliberty.guides.inventory.model;

import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A page of the inventory. A stream, because a page may be larger than the heap. */
@Schema(description = "A page of the inventory.")
public record InventoryList(
    @Schema(required = true, description = "The hosts of this page, by hostname.")
        Stream<SystemData> systems,
    @Schema(description = "How many hosts match, on all pages together.", examples = "1")
        long total) {}

package io.openliberty.guides.inventory.model;

import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A page of anything, with its position in the body rather than in headers. */
public record Page<T>(
    @Schema(required = true, description = "The items of this page.") Stream<T> items,
    @Schema(required = true, description = "Where this page lies.") Pagination pagination) {}

package io.openliberty.guides.recipes.samples.basic;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Why a request failed.")
public record Problem(@Schema(required = true) String detail) {}

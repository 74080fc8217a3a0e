package com.example.model;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Why a request was rejected, and what to change in it.")
public record InvalidRequest(
    @Schema(required = true, examples = "The request is not valid.") String error,
    @Schema(required = true, description = "What is wrong with each property or parameter.")
        Map<String, String> fields) {}

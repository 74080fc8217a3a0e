package com.example.model;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Why a request failed.")
public record ErrorMessage(@Schema(required = true, examples = "Not Found") String error) {}

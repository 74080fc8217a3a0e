package com.example.model;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What the service says to its clients.")
public record Greeting(@NotBlank @Size(max = 80) @Schema(examples = "Hello!") String text) {}

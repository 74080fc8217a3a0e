package com.example.shop;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "One title.")
public record Book(@Schema(required = true, examples = "Emma") String title, Instant lastSold) {}

package com.example.shop;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record Shelf(@Schema(required = true) List<Book> books, @Schema(examples = "1") int total) {}

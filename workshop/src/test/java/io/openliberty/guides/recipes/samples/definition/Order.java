package io.openliberty.guides.recipes.samples.definition;

public record Order(int id, String isbn) {}

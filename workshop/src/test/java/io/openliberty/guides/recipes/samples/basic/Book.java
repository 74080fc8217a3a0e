package io.openliberty.guides.recipes.samples.basic;

import java.util.List;

public record Book(String isbn, String title) {
  static final List<Book> ALL = List.of(new Book("1", "Emma"), new Book("2", "Persuasion"));
}

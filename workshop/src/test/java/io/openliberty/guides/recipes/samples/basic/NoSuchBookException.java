package io.openliberty.guides.recipes.samples.basic;

public class NoSuchBookException extends RuntimeException {
  public NoSuchBookException(String isbn) {
    super("No book has the ISBN " + isbn + ".");
  }
}

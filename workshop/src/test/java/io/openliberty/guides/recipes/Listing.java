package io.openliberty.guides.recipes;

/** A listing of a page. Its title says where the text comes from. */
record Listing(String page, int line, String language, String title, String text) {
  /** Whether it shows what a sample serves. A file's listing links to the file instead. */
  boolean isServed() {
    boolean isFile = title.contains("link:") && !title.contains(" → ");
    return language.equals("http") || language.equals("yaml") && !isFile;
  }

  @Override
  public String toString() {
    return "The " + language + " listing at line " + line + " of " + page;
  }
}

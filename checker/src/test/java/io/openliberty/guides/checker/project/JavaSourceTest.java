package io.openliberty.guides.checker.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaSourceTest {
  private static final JavaSource SOURCE =
      JavaSource.of(
          "src/Books.java",
          """
          // package wrong; class Books
          package shop;
          class Books {
            String url = "http://a/* int size; ";
            char quote = '"';
            int find() { return find(1); }
            List<String> find(int size) { return null; }
            record Page(
                int size) {}
          }
          """);

  @Test
  void commentsAndStringsAreNoCode() {
    assertThat(SOURCE.className()).isEqualTo("shop.Books");
    assertThat(SOURCE.type("Books").spots())
        .map(Object::toString)
        .containsExactly("src/Books.java:3");
  }

  @Test
  void declarationsAreToldFromCalls() {
    assertThat(SOURCE.method("Books", "find", 1).spots())
        .map(Object::toString)
        .containsExactly("src/Books.java:7");
    assertThat(SOURCE.method("Page", "size", 0).spots())
        .map(Object::toString)
        .containsExactly("src/Books.java:9");
  }

  @Test
  void whatLombokWroteHasNoLine() {
    assertThat(SOURCE.method("Books", "getUrl", 0).spots())
        .map(Object::toString)
        .containsExactly("src/Books.java");
  }
}

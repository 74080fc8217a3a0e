package io.openliberty.guides.checker.document;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTemplateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "books/{ id : \\d{1,3} }/ | /books/{id} | /books/7 | /books",
        "{path: .*}/raw | /{path}/raw | /a/{b}/raw | /a/cooked",
        "//a.b/* | /a.b | /a.b/ | /aXb"
      })
  void templatesAreReadAsJakartaRestReadsThem(
      String text, String plain, String covered, String other) {
    PathTemplate template = new PathTemplate(text);
    assertThat(template.plain()).isEqualTo(plain);
    assertThat(template.covers(new PathTemplate(covered))).isTrue();
    assertThat(template.covers(new PathTemplate(other))).isFalse();
  }

  @Test
  void everyTemplateCoversItsOwnSpellingInADocument() {
    List<String> pieces =
        List.of("/", "a", ".", "+", "(", "$", "é", "{x}", "{y: .+}", "{z:\\d{2}}");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      PathTemplate template =
          new PathTemplate(
              random.ints(6, 0, pieces.size()).mapToObj(pieces::get).collect(joining()));
      PathTemplate documented = new PathTemplate(template.plain());
      assertThat(template.covers(documented)).as(template.text()).isTrue();
      assertThat(documented.shape()).isEqualTo(template.shape());
    }
  }
}

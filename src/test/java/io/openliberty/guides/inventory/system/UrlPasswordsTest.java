package io.openliberty.guides.inventory.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.model.Limits;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlPasswordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ldap://svc:secret@dir.test                     | ldap://svc:***@dir.test
      redis://:secret@cache.test:6379/0              | redis://:***@cache.test:6379/0
      smtp://me@a.test:p@ss:w#rd?@mail.test/a@b      | smtp://me@a.test:***@mail.test/a@b
      amqp://u:12345@[::1]                           | amqp://u:***@[::1]
      s3://key:se/cr+et@bucket/a                     | s3://key:***@bucket/a
      ldap://a:1x@h1,ldap://b:2y@h2 ldaps://c:3z@h3  | ldap://a:***@h1,ldap://b:***@h2 ldaps://c:***@h3
      /a.jar:jar:https://u:p@h/b.jar!/               | /a.jar:jar:https://u:***@h/b.jar!/
      jdbc:postgresql://h/d?user=u&Password=p&ssl=1  | jdbc:postgresql://h/d?user=u&Password=***&ssl=1
      jdbc:sqlserver://h;trustStorePassword={a;b};x= | jdbc:sqlserver://h;trustStorePassword=***;x=
      jdbc:oracle:thin:scott/tiger@//h:1521/s        | jdbc:oracle:thin:scott/***@//h:1521/s
      """)
  void masksAPassword(String value, String masked) {
    assertThat(UrlPasswords.mask(value)).isEqualTo(masked);
    assertThat(UrlPasswords.mask(masked)).isEqualTo(masked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://bugs.test/report",
        "ssh://git@code.test:22/a",
        "http://a.test:8080/@scope/b",
        "http://a.test:8080?mail=me@a.test",
        "http://[::1]:80/a@b",
        "file://C:/Users/me@work/a.jar",
        "/opt/a:/opt/openjdk@17/b.jar",
        "jdbc:oracle:thin:@//h:1521/s"
      })
  void leavesAnyOtherValueAlone(String value) {
    assertThat(UrlPasswords.mask(value)).isEqualTo(value);
  }

  @Test
  void noPasswordSurvivesInAnyText() {
    Random random = new Random(7);
    String alphabet = "ab19:@#?&;,=%$\\é";
    for (int i = 0; i < 5_000; i++) {
      StringBuilder password = new StringBuilder("p");
      random
          .ints(random.nextInt(12), 0, alphabet.length())
          .forEach(n -> password.append(alphabet.charAt(n)));

      assertThat(UrlPasswords.mask("a b:x://u:" + password + "@h.test:1/p c@d"))
          .isEqualTo("a b:x://u:***@h.test:1/p c@d");
    }
  }

  /** A host chooses its values, and one that made a pattern backtrack would take hours here. */
  @ParameterizedTest
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(strings = {"://a:", "a", ":", "/", "1", "jdbc:oracle:a:b/", "?a", ";pwd"})
  void copesWithTheLongestValue(String repeated) {
    String value = "x://u:" + repeated.repeat(Limits.BODY_BYTES / repeated.length());

    assertThat(UrlPasswords.mask(value).equals(value)).isTrue();
  }
}

package io.openliberty.guides.inventory.system;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Masks the passwords that URLs carry, since a key such as {@code db.url} does not give them away.
 */
public final class UrlPasswords {
  /** Each form's first group is what comes before the password. */
  private static final List<Pattern> FORMS =
      Stream.of(
              // ldap://user:PASSWORD@host, up to the last @, since people do not escape theirs.
              "(://[^\\s/?#:\\[]*+:)(?!\\d*+[/\\\\?#])(?:[^\\s/]+|[^\\s@:]{1,256}+)(?=@)",
              // jdbc:oracle:thin:user/PASSWORD@host
              "(jdbc:oracle:\\w{1,9}:[^\\s/:@]++/)[^\\s/]+(?=@)",
              // jdbc:postgresql://host/db?password=PASSWORD, and SQL Server's ;password={PASS;WORD}
              "([?&;:][\\w.-]{0,40}(?:password|passwd|pwd)=)(?:\\{[^{}]*+}|[^\\s&;]++)")
          .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
          .toList();

  private UrlPasswords() {}

  public static String mask(String value) {
    String masked = value;
    if ((value.contains("@") || value.contains("="))
        && (value.contains("://") || value.contains("jdbc:"))) {
      for (Pattern form : FORMS) {
        masked = form.matcher(masked).replaceAll("$1***");
      }
    }
    return masked;
  }
}

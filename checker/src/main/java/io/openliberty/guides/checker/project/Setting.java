package io.openliberty.guides.checker.project;

import io.openliberty.guides.checker.message.Place;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A MicroProfile Config value.
 *
 * @param rank of two settings with one key, Liberty takes that with the higher rank
 */
public record Setting(String key, String value, Place place, int rank) {
  /** Also under the name that it has as an environment variable. */
  public boolean isNamed(String name) {
    String variable = name.replace('.', '_').replace('-', '_');
    return key.equals(name)
        || key.equals(variable)
        || key.equals(variable.toUpperCase(Locale.ROOT));
  }

  /** MicroProfile Config takes everything else for false. */
  public boolean isTrue() {
    return value.strip().matches("(?i)true|1|yes|y|on");
  }

  /** Whether the value is only known once Maven or Liberty has filled something in. */
  public boolean isExpression() {
    return value.matches("(?s).*(\\$\\{.*}|@[\\w.-]+@).*");
  }

  public List<String> items() {
    return Stream.of(value.split(",")).map(String::strip).filter(item -> !item.isEmpty()).toList();
  }
}

package io.openliberty.guides.checker.finding;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One mistake.
 *
 * @param subjects what it is about, such as JSON pointers into the document. A later check's
 *     finding about the same subject is taken for an effect of this one.
 * @param symptoms subjects that it explains too, but that several mistakes can have in common
 */
public record Finding(
    Kind kind, Place place, String cause, String fix, Set<String> subjects, Set<String> symptoms) {
  public Finding about(String... more) {
    return about(List.of(more));
  }

  public Finding about(Collection<String> more) {
    Set<String> all = new HashSet<>(subjects);
    all.addAll(more);
    return new Finding(kind, place, cause, fix, Set.copyOf(all), symptoms);
  }

  public Finding shows(String... all) {
    return new Finding(kind, place, cause, fix, subjects, Set.copyOf(List.of(all)));
  }
}

package io.openliberty.guides.checker.finding;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One mistake or hint.
 *
 * @param recipe the page that says more, below {@code docs/}; empty if none fits
 * @param subjects what it is about, such as JSON pointers into the document
 * @param symptoms the subjects of later findings that are only effects of this one
 */
public record Finding(
    Kind kind,
    Level level,
    Place place,
    String cause,
    String fix,
    String recipe,
    Set<String> subjects,
    Set<String> symptoms) {

  public boolean isMistake() {
    return level == Level.MISTAKE;
  }

  public Finding mistakeIf(boolean certainAndHarmful) {
    Level judged = certainAndHarmful ? Level.MISTAKE : Level.HINT;
    return new Finding(kind, judged, place, cause, fix, recipe, subjects, symptoms);
  }

  public Finding asHint() {
    return mistakeIf(false);
  }

  public Finding see(String page) {
    return new Finding(kind, level, place, cause, fix, page, subjects, symptoms);
  }

  public Finding at(Place other) {
    return new Finding(kind, level, other, cause, fix, recipe, subjects, symptoms);
  }

  public Finding reworded(UnaryOperator<String> change) {
    return new Finding(
        kind, level, place, change.apply(cause), change.apply(fix), recipe, subjects, symptoms);
  }

  public Finding about(String... more) {
    return about(List.of(more));
  }

  public Finding about(Collection<String> more) {
    return new Finding(kind, level, place, cause, fix, recipe, union(subjects, more), symptoms);
  }

  public Finding suppresses(String... more) {
    return suppresses(List.of(more));
  }

  public Finding suppresses(Collection<String> more) {
    return new Finding(kind, level, place, cause, fix, recipe, subjects, union(symptoms, more));
  }

  private static Set<String> union(Set<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(toSet());
  }
}

package io.openliberty.guides.checker.finding;

import java.util.Set;

/**
 * A kind of mistake.
 *
 * @param name never changes, so that scripts can look for it
 * @param recipe the page that says more, below {@code docs/}
 */
public record Kind(String name, String recipe) {
  public Finding at(Place place, String cause, String fix) {
    return new Finding(this, place, cause, fix, Set.of(), Set.of());
  }

  /** For a mistake of this kind that another page explains better. */
  public Kind see(String otherRecipe) {
    return new Kind(name, otherRecipe);
  }
}

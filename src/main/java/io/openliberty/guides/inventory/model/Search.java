package io.openliberty.guides.inventory.model;

import java.util.List;
import java.util.Locale;

/** Which hosts to list: those whose name contains the part, and for which every match holds. */
public record Search(String hostnamePart, List<Match> matches) {
  public Search {
    // Hostnames are stored in lower case.
    hostnamePart = Text.requireStorable(hostnamePart, "q").strip().toLowerCase(Locale.ROOT);
    matches = List.copyOf(matches);
  }

  public boolean isEmpty() {
    return hostnamePart.isEmpty() && matches.isEmpty();
  }
}

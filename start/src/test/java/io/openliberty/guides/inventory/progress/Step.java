package io.openliberty.guides.inventory.progress;

import java.util.List;

/** A step of the guide, and what the document still lacks for it. */
record Step(int number, String title, List<Lack> lacks) {

  record Lack(String file, String what) {}

  boolean done() {
    return lacks.isEmpty();
  }
}

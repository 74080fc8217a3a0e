package io.openliberty.guides.checker.rule;

/** How sure and how grave a finding is. */
public enum Level {
  /** Certain, and it makes the document false or the service fail. */
  MISTAKE,
  /** Likely, or harmless, or a gap. */
  HINT
}

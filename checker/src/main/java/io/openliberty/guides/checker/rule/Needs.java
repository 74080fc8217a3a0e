package io.openliberty.guides.checker.rule;

/** What a rule needs in order to run. Each constant includes those before it. */
public enum Needs {
  /** Only the project's files, even if they have not been built. */
  SOURCES,
  /** A server that runs the current build, even if it has no document. */
  SERVER,
  /** The project's own OpenAPI document. */
  DOCUMENT,
  /** The responses that {@code --call} collects. */
  CALLS
}

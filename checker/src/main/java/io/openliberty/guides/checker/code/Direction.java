package io.openliberty.guides.checker.code;

/** Which way a body travels. */
public enum Direction {
  REQUEST,
  RESPONSE;

  public Direction opposite() {
    return this == REQUEST ? RESPONSE : REQUEST;
  }
}

package com.example.errors;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a failure's chain of causes. */
public final class Failures {

  public static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  /** What your own code threw on purpose. The platform's messages name Java classes. */
  public static Optional<String> rule(Throwable failure) {
    return causes(failure).filter(Failures::isRule).findFirst().map(Throwable::getMessage);
  }

  private static boolean isRule(Throwable cause) {
    String thrower =
        cause.getStackTrace().length == 0 ? "" : cause.getStackTrace()[0].getClassName();
    boolean bug =
        cause instanceof NullPointerException || cause instanceof IndexOutOfBoundsException;
    return thrower.equals(Objects.class.getName()) || thrower.startsWith("com.example.") && !bug;
  }
}

package io.openliberty.guides.checker.message;

/** Says why there is no verdict, and what to do about it. */
public final class CannotCheck extends RuntimeException {

  public CannotCheck(String why) {
    super(why);
  }
}

package io.openliberty.guides.recipes.pitfalls.basic;

public class FarewellResource implements FarewellApi {
  @Override
  public String part() {
    return "Goodbye";
  }
}

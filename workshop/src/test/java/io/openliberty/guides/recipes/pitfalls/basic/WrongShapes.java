package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Schemas that come out otherwise than one might expect. */
interface WrongShapes {
  record Card(String lastDigits) {}

  record Cash(int cents) {}

  @Schema
  record Till(@Schema(oneOf = {Card.class, Cash.class}) List<Object> payments) {}

  record Person(String name) {}

  @Schema
  record Club(@Schema(implementation = Person.class) List<Person> players) {}

  @Schema
  record Ticket(
      @Schema(description = "Who checks it.", implementation = Person.class) Person reviewer) {}

  @Schema
  record Defaults(
      @Schema String leftOut,
      @Schema(minLength = 0, deprecated = false) String spelledOut,
      @Schema(required = false) @NotNull String overruled) {}

  @Schema
  record Handle(@Pattern(regexp = "[a-z]+") String name) {}

  @Schema
  record Directory(
      @Size(max = 50) @Schema(additionalProperties = String.class) Map<String, String> notes,
      @Size(max = 50) @Schema(description = "By key.") Map<String, String> labels,
      Properties settings) {}

  @Schema(description = "Holds one item.")
  record Box<T>(T item) {}

  @Schema
  record Shelf(Box<Person> box) {}

  class Animal {
    public String name;
  }

  @Schema
  class Bird extends Animal {
    public int wings;
  }

  @Schema(name = "Postal address")
  record Address(String city) {}

  interface Billing {
    record Account(String iban) {}
  }

  interface Forum {
    record Account(String nickname) {}
  }

  @Schema
  record Customer(Billing.Account billing, Forum.Account forum) {}

  @Schema
  record Memo(@Nullable String text) {}

  @Schema
  record Stock(@Schema(examples = "three") int copies) {}
}

package io.openliberty.guides.recipes.samples.basic;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Schemas that no operation needs. {@code @Schema} on a type puts it in the document. */
interface Shapes {
  record Person(String name) {}

  @Schema
  record Club(@Schema(description = "By name.") List<Person> players) {}

  @Schema
  record Ticket(
      @Schema(required = true) Person author,
      @Schema(description = "Who works on it.") Person owner) {}

  @Schema
  record Directory(
      Map<String, Person> people,
      @Schema(description = "By key.", maxProperties = 50) Map<String, String> labels) {}

  @Schema(name = "PostalAddress", title = "Postal address", description = "Where letters go.")
  record Address(String city) {}

  @Schema
  record Stock(
      @Schema(examples = "3") int copies,
      @Schema(examples = "3") String shelf,
      @Schema(examples = "[\"new\"]") List<String> labels) {}
}

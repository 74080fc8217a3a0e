package io.openliberty.guides.recipes.samples.basic;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.DependentRequired;
import org.eclipse.microprofile.openapi.annotations.media.DependentSchema;
import org.eclipse.microprofile.openapi.annotations.media.PatternProperty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.media.SchemaProperty;

/** The rows of the keyword tables. {@code @Schema} on a type puts it in the document. */
interface Keywords {
  @Schema
  record Listener(
      @Schema(minimum = "1", maximum = "65535") int port,
      @Schema(minimum = "0", exclusiveMinimum = true) double timeout) {}

  @Schema
  record Username(@Schema(pattern = "^[a-z]+$", maxLength = 8) String name) {}

  @Schema
  record Trip(@Schema(minItems = 1, uniqueItems = true) List<String> hops) {}

  enum Level {
    INFO,
    DEBUG
  }

  @Schema
  record Logging(
      @Schema(defaultValue = "INFO") Level level,
      @Schema(enumeration = {"json", "text"}) String format) {}

  @Schema
  record Account(@Schema(readOnly = true) String id, @Schema(writeOnly = true) String password) {}

  @Schema
  record Lease(@Schema(nullable = true) String owner, @Schema(nullable = true) Level level) {}

  @Schema
  record Jvm(
      @Schema(examples = {"17", "21"}) String version,
      @Schema(examples = "[\"-Xmx1g\"]") List<String> options) {}

  @Schema(properties = @SchemaProperty(name = "code", minimum = "100"))
  record Status(int code) {}

  @Schema(additionalProperties = Schema.False.class)
  record Rename(String name) {}

  @Schema(propertyNames = LabelKey.class, additionalProperties = String.class)
  interface Labels {}

  @Schema(type = SchemaType.STRING, pattern = "^[a-z]+$")
  interface LabelKey {}

  @Schema(patternProperties = @PatternProperty(regex = "^x-", schema = String.class))
  interface Extensible {}

  @Schema(requiredProperties = "email")
  interface HasEmail {}

  @Schema(requiredProperties = "phone")
  interface HasPhone {}

  @Schema(anyOf = {HasEmail.class, HasPhone.class})
  record Contact(String email, String phone) {}

  @Schema(allOf = Contact.class, not = HasPhone.class)
  interface MailOnly {}

  @Schema
  record Envelope(@Schema(constValue = "2") int version) {}

  @Schema(ifSchema = Urgent.class, thenSchema = HasPhone.class, elseSchema = HasEmail.class)
  interface Alert {}

  @Schema(
      requiredProperties = "urgent",
      properties = @SchemaProperty(name = "urgent", constValue = "true"))
  interface Urgent {}

  @Schema(
      dependentRequired = @DependentRequired(name = "user", requires = "password"),
      dependentSchemas = @DependentSchema(name = "notify", schema = HasEmail.class))
  interface Signup {}

  @Schema
  record Socket(
      @Schema(
              prefixItems = {String.class, Integer.class},
              minItems = 2,
              maxItems = 2)
          List<Object> address) {}

  @Schema
  record Team(@Schema(contains = Lead.class, maxContains = 1) List<String> roles) {}

  @Schema(type = SchemaType.STRING, constValue = "lead")
  interface Lead {}
}

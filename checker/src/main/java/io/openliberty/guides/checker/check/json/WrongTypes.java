package io.openliberty.guides.checker.check.json;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.Type;

/** A schema whose type is not that of the value which it describes. */
public final class WrongTypes {

  private WrongTypes() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    for (Bodies.Value value : context.bodies().values()) {
      Optional<String> actual =
          jsonType(context, value.type()).filter(any -> Predictions.hasDefaultJson(context, value));
      List<String> documented = documented(context.document(), value.schema());
      if (actual.isPresent()
          && !documented.isEmpty()
          && documented.stream().noneMatch(it -> fits(context, value, actual.get(), it))) {
        Predictions.weigh(
                context, value.schema(), explain(context, value, actual.get(), documented.get(0)))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  private static Optional<String> jsonType(RuleContext context, Type type) {
    Code code = context.code();
    return JsonTypes.of(type)
        .or(
            () ->
                code.own(type.name().toString())
                    .map(ClassFile::info)
                    .filter(it -> Code.isConcrete(it) && context.binding().usesDefaultsFor(it))
                    // What extends a list, a number or a stream is not written as an object.
                    .filter(
                        it ->
                            code.supertypes(it).stream()
                                .allMatch(
                                    parent ->
                                        code.own(parent.name().toString()).isPresent()
                                            || parent
                                                .name()
                                                .toString()
                                                .matches(
                                                    "java\\.(lang\\.(Object|Record|Enum|Comparable)|io\\.Serializable)")))
                    .map(it -> it.isEnum() ? "string" : "object"));
  }

  /** With {@code oneOf} or {@code enum} on a list, the list itself must be one of the choices. */
  private static List<String> documented(Document document, Node schema) {
    List<String> types = document.types(schema);
    List<Node> choices = document.keyword(schema, "oneOf").children();
    List<Node> values = document.keyword(schema, "enum").children();
    if (types.contains("array")
        && !choices.isEmpty()
        && choices.stream().allMatch(it -> document.types(it).equals(List.of("object")))) {
      return List.of("object");
    }
    return types.contains("array")
            && !values.isEmpty()
            && values.stream().allMatch(it -> it.json().isString())
        ? List.of("string")
        : types;
  }

  private static boolean fits(
      RuleContext context, Bodies.Value value, String actual, String documented) {
    boolean scalars = Stream.of(actual, documented).noneMatch(it -> it.matches("array|object"));
    // JSON-B reads a number from a string too, and a class through what it chooses to.
    return actual.equals(documented)
        || (actual.matches("integer|number")
            && documented.matches("integer|number")
            && (actual.equals("integer") || value.type().toString().endsWith("BigDecimal")))
        || (!value.sent() && (scalars || value.type().toString().equals("byte[]")))
        || DateFormats.pattern(context, value)
            .filter(it -> it.startsWith("##") && documented.equals("integer"))
            .isPresent();
  }

  private static Finding explain(
      RuleContext context, Bodies.Value value, String actual, String documented) {
    String fix;
    if (value.type().toString().equals("byte[]")) {
      fix =
          "Send a String in Base64, or give JSON-B a BinaryDataStrategy. By default it writes an array of numbers.";
    } else if (actual.equals("array")
        && Stream.of("responses.APIResponseSchema", "parameters.RequestBodySchema")
            .anyMatch(it -> Annotations.has(value.origin(), it))) {
      fix =
          "Give @%sSchema the array's class, as in %s[].class, or delete it."
              .formatted(
                  value.sent() ? "APIResponse" : "RequestBody",
                  JsonTypes.content(value.type()).map(JsonTypes::display).orElse("Item"));
    } else if (actual.equals("array") && value.member().isEmpty()) {
      fix = "Put type = SchemaType.ARRAY beside implementation in its @Schema.";
    } else if (actual.equals("array")) {
      fix =
          "Take implementation, type, oneOf or enumeration out of its @Schema: they describe the list, not its items. Beside implementation, type = SchemaType.ARRAY does too.";
    } else if (actual.equals("string") && documented.equals("object")) {
      fix = "Give it @Schema(type = SchemaType.STRING, implementation = String.class)";
    } else {
      fix =
          "Make the schema's type %s, with @Schema(type = SchemaType.%s) or by taking out what says otherwise."
              .formatted(actual, actual.toUpperCase(Locale.ROOT));
    }
    Place place =
        context
            .staticFile()
            .filter(
                file ->
                    file.has(value.schema().pointer())
                        && !context.scanning().reads(Code.classOf(value.origin())))
            .map(file -> file.place(value.schema().pointer()))
            .orElseGet(() -> context.code().place(value.origin()));
    String name = Character.toUpperCase(value.name().charAt(0)) + value.name().substring(1);
    return Kind.WRONG_TYPE
        .at(
            place,
            "%s is %s in JSON (%s), but is documented as one %s."
                .formatted(
                    name,
                    actual.equals("array")
                        ? "a list"
                        : (actual.matches("[io].*") ? "an " : "a ") + actual,
                    JsonTypes.display(value.type()),
                    documented),
            fix)
        .suppresses(value.schema().pointer())
        .mistakeIf(
            value.type().kind() == Type.Kind.ARRAY
                || JsonTypes.of(value.type()).isPresent()
                || context.code().implementations(value.type().name().toString()).isEmpty())
        .see(
            actual.equals("array") && !value.type().toString().equals("byte[]")
                ? "recipes/schemas.adoc#arrays"
                : "");
  }
}

package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.message.Place;
import java.util.List;
import java.util.Locale;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "wrong-type",
    level = Level.MISTAKE,
    otherLevelIf =
        "a parameter's type is only too wide, or a subclass or provider could change the JSON",
    summary = "A property, body, parameter or form field is documented with the wrong type.",
    explanation = "Liberty describes the Java class, and ignores adapters and valueOf methods.")
final class WrongType extends JsonRule {

  private static final String AS_STRING =
      "@Schema(type = SchemaType.STRING, implementation = String.class)";
  private static final String AS_NUMBERS =
      "JSON-B writes an array of numbers, so give it @Schema(implementation = int[].class).";
  private static final String STRING_RECIPE = "recipes/json.adoc#as-string";

  @Override
  void check() {
    for (BodyValue value : bodies.values()) {
      undocumentedType(value).ifPresent(actual -> report(value, actual));
      adapter(value).ifPresent(adapter -> checkAdapter(value, adapter));
    }
    endpoints.pairs().forEach(this::checkParameters);
  }

  private void report(BodyValue value, String actual) {
    String documented = documentedTypes(value.schema()).get(0);
    boolean bytes = JsonTypes.isBytes(value.type());
    Place place = code.place(value.origin());
    if (context.isInStaticFile(value.schema()) && !scanning.reads(Code.classOf(value.origin()))) {
      place = staticFile.orElseThrow().place(value.schema().pointer());
    }
    String name = Character.toUpperCase(value.name().charAt(0)) + value.name().substring(1);
    String kind =
        actual.equals("array") ? "a list" : (actual.matches("[io].*") ? "an " : "a ") + actual;
    FindingDraft finding = predict(value.schema(), place).suppresses(value.schema().pointer());
    finding.cause(
        "%s is %s in JSON (%s), but is documented as one %s.",
        name, kind, value.type(), documented);
    finding.hintIf(code.own(value.type()).isPresent() && code.isExtended(value.type()));
    finding.fix(bytes ? AS_NUMBERS : fix(value, actual, documented));
    if (bytes) {
      finding.orChangeService("Send a String in Base64, or give JSON-B a BinaryDataStrategy.");
    } else if (actual.equals("array")) {
      finding.recipe("recipes/schemas.adoc#arrays");
    }
  }

  private static String fix(BodyValue value, String actual, String documented) {
    if (actual.equals("string") && documented.equals("object")) {
      return "Give it " + AS_STRING;
    }
    if (!actual.equals("array")) {
      return "Make the schema's type %s, with @Schema(type = SchemaType.%s) or by taking out what says otherwise."
          .formatted(actual, actual.toUpperCase(Locale.ROOT));
    }
    String shorthand =
        value.isSent() ? "responses.APIResponseSchema" : "parameters.RequestBodySchema";
    if (Annotations.has(value.origin(), shorthand)) {
      String item = JsonTypes.content(value.type()).map(JsonTypes::display).orElse("Item");
      return "Give @%s the array's class, as in %s[].class, or delete it."
          .formatted(shorthand.replaceFirst(".*\\.", ""), item);
    }
    return value.property().isEmpty()
        ? "Put type = SchemaType.ARRAY beside implementation in its @Schema."
        : "Take implementation, type, oneOf or enumeration out of its @Schema: they describe the list, not its items. Beside implementation, type = SchemaType.ARRAY does too.";
  }

  private void checkAdapter(BodyValue value, Adapter adapter) {
    List<String> documented = document.types(value.schema());
    String actual = JsonTypes.of(adapter.result()).orElse("");
    if (actual.isEmpty()
        || documented.isEmpty()
        || documented.contains(actual)
        || (actual.equals("integer") && documented.contains("number"))) {
      return;
    }
    predict(value.schema(), adapter.annotated())
        .cause(
            "The adapter %s makes %s a JSON %s, but it is documented as one %s.",
            adapter.file().info(), adapter.annotated(), actual, documented.get(0))
        .fix(
            "Put @Schema(type = SchemaType.%s, implementation = %s.class) beside @JsonbTypeAdapter.",
            actual.toUpperCase(Locale.ROOT), adapter.result().name().withoutPackagePrefix())
        .recipe(actual.equals("string") ? STRING_RECIPE : "");
  }

  private void checkParameters(Operation operation, Endpoint endpoint) {
    for (EndpointParameter parameter : endpoint.parameters()) {
      document
          .describing(operation, parameter.in(), parameter.name())
          .ifPresent(it -> checkParameter(endpoint, parameter, it));
    }
  }

  private void checkParameter(Endpoint endpoint, EndpointParameter parameter, Node described) {
    boolean form = parameter.in().equals("form");
    Node schema = form ? described : described.get("schema");
    boolean list =
        JsonTypes.content(parameter.type()).isPresent() && document.types(schema).contains("array");
    Type type = list ? parameter.itemType() : parameter.type();
    schema = list ? document.keyword(schema, "items") : schema;
    List<String> documented = document.types(document.follow(schema));
    String cause =
        "The %s parameter %s of %s has the type %s"
            .formatted(parameter.in(), quote(parameter.name()), endpoint, JsonTypes.display(type));
    // With a style or without explode, an object too travels as one string.
    if (code.own(type).isPresent()
        && documented.equals(List.of("object"))
        && !described.has("style")
        && !described.has("explode")) {
      report(parameter.declaration())
          .cause("%s, which is read from one string, but is documented as an object.", cause)
          .fix(asString(type, form))
          .recipe(STRING_RECIPE)
          .suppresses(described.pointer());
    }
    // Text fits a String whatever it is called, and a pattern or a list can narrow it to numbers.
    boolean narrowed =
        schema.has("pattern", "enum", "format")
            && documented.contains("string")
            && !schema.text("format").matches("int\\d+|float|double");
    String actual = JsonTypes.of(type).orElse("");
    String fitting = actual.equals("boolean") ? actual : "integer|number";
    if (actual.matches("integer|number|boolean")
        && !documented.isEmpty()
        && !narrowed
        && documented.stream().noneMatch(it -> it.matches(fitting))) {
      report(parameter.declaration())
          .cause(
              "%s, but is documented as %s, which allows values that it cannot hold.",
              cause, documented.get(0))
          .fix(
              "Make the parameter's schema SchemaType.%s, or take its type out.",
              actual.toUpperCase(Locale.ROOT))
          .asHint();
    }
  }

  /** The class itself may be called a string only if no JSON has it as an object. */
  private String asString(Type type, boolean form) {
    if (bodies.models().stream().noneMatch(it -> it.type().name().equals(type.name()))) {
      return "Put @Schema(type = SchemaType.STRING) on " + JsonTypes.display(type) + ".";
    }
    return form
        ? "Put @Schema(hidden = true) on it, and describe it in a @RequestBody on the method, as a @SchemaProperty of type string."
        : "Put @Parameter(schema = " + AS_STRING + ") on it.";
  }
}

package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.Type;

/** A parameter that is documented with a type which the code cannot read. */
public final class ParameterTypes {
  private ParameterTypes() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    context
        .endpoints()
        .pairs()
        .forEach(
            (operation, endpoint) -> {
              for (Node documented : context.document().parameters(operation)) {
                String annotation =
                    "(?i)ws\\.rs\\." + Pattern.quote(documented.text("in")) + "Param";
                endpoint
                    .parameterAnnotations(context.code())
                    .filter(it -> endpoint.typeOf(it.target()).isPresent())
                    .filter(
                        it ->
                            Annotations.shortName(it.name()).matches(annotation)
                                && Annotations.text(it, "value").equals(documented.text("name")))
                    .findFirst()
                    .flatMap(it -> check(context, endpoint, it.target(), documented))
                    .ifPresent(findings::add);
              }
            });
    return findings;
  }

  private static Optional<Finding> check(
      RuleContext context, Endpoint endpoint, AnnotationTarget reader, Node parameter) {
    Document document = context.document();
    Type type = endpoint.typeOf(reader).orElseThrow();
    Node schema = parameter.get("schema");
    if (JsonTypes.content(type).isPresent() && document.types(schema).contains("array")) {
      type = JsonTypes.content(type).get();
      schema = document.keyword(schema, "items");
    }
    List<String> documented = document.types(schema);
    String cause =
        "The %s parameter %s of %s has the type %s"
            .formatted(
                parameter.text("in"),
                quote(parameter.text("name")),
                endpoint,
                JsonTypes.display(type));
    Optional<ClassFile> own = context.code().own(type.name().toString());
    // With a style or without explode, an object too travels as one text, which a converter may
    // read.
    if (own.isPresent()
        && documented.equals(List.of("object"))
        && !parameter.has("style")
        && !parameter.has("explode")) {
      boolean inJson =
          context.bodies().models().stream().anyMatch(it -> it.type().equals(own.get().info()));
      String fix =
          inJson
              ? "Put @Parameter(schema = @Schema(type = SchemaType.STRING, implementation = String.class)) on it."
              : "Put @Schema(type = SchemaType.STRING) on " + JsonTypes.display(type) + ".";
      return Optional.of(
          Kind.WRONG_TYPE
              .at(
                  context.code().place(reader),
                  cause + ", which is read from one text, but is documented as an object.",
                  fix)
              .see("recipes/json.adoc#as-string")
              .suppresses(parameter.pointer()));
    }
    // Text fits a String whatever it is called, and a pattern or a list can narrow it to numbers.
    boolean narrowed =
        Stream.of("pattern", "enum", "format").anyMatch(schema::has)
            && documented.contains("string")
            && !schema.text("format").matches("int\\d+|float|double");
    return JsonTypes.of(type)
        .filter(
            actual ->
                actual.matches("integer|number|boolean") && !documented.isEmpty() && !narrowed)
        .filter(
            actual ->
                documented.stream()
                    .noneMatch(
                        it -> it.matches(actual.equals("boolean") ? actual : "integer|number")))
        .map(
            actual ->
                Kind.WRONG_TYPE
                    .at(
                        context.code().place(reader),
                        "%s, but is documented as %s, which allows values that it cannot hold."
                            .formatted(cause, documented.get(0)),
                        "Make the parameter's schema SchemaType.%s, or take its type out."
                            .formatted(actual.toUpperCase(Locale.ROOT)))
                    .asHint());
  }
}

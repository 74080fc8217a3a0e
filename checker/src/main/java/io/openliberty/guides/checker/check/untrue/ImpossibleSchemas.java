package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A schema that contradicts itself, so that no real value fits it. */
public final class ImpossibleSchemas {
  private static final List<String> BOUNDS = List.of("imum", "Length", "Items", "Properties");

  private ImpossibleSchemas() {}

  public static List<Finding> find(RuleContext context) {
    return context.document().objects().stream()
        .filter(schema -> schema.keys().stream().anyMatch(ImpossibleSchemas::restricts))
        .flatMap(
            schema ->
                Stream.of(
                        bounds(context, schema),
                        choices(context, schema),
                        required(context, schema))
                    .flatMap(Optional::stream)
                    .map(
                        finding ->
                            finding
                                .about(schema.pointer())
                                .suppresses(schema.pointer(), Topics.json(schema))))
        .toList();
  }

  private static boolean restricts(String keyword) {
    return keyword.startsWith("min") || keyword.equals("enum") || keyword.equals("required");
  }

  private static Optional<Finding> bounds(RuleContext context, Node schema) {
    return BOUNDS.stream()
        .filter(bound -> isAbove(schema.get("min" + bound), schema.get("max" + bound)))
        .findFirst()
        .map(
            bound ->
                Kind.IMPOSSIBLE_SCHEMA.at(
                    context.origins().of(schema.pointer()),
                    "No value fits %s: its min%s is above its max%s."
                        .formatted(schema, bound, bound),
                    "Correct one of the two."));
  }

  private static boolean isAbove(Node least, Node most) {
    return least.json().isNumber()
        && most.json().isNumber()
        && least.json().doubleValue() > most.json().doubleValue();
  }

  private static Optional<Finding> choices(RuleContext context, Node schema) {
    List<Node> choices = schema.get("enum").children();
    String type = schema.text("type");
    return Optional.of(schema)
        .filter(any -> type.matches("integer|number|boolean") && !choices.isEmpty())
        .filter(any -> choices.stream().allMatch(choice -> choice.json().isString()))
        .map(
            any ->
                Kind.IMPOSSIBLE_SCHEMA.at(
                    context.origins().of(schema.pointer()),
                    "No value fits %s: its type is %s, and its enum has only strings."
                        .formatted(schema, type),
                    "List values of that type, or change the type."));
  }

  /** A schema may require what another one describes, so only a near miss counts. */
  private static Optional<Finding> required(RuleContext context, Node schema) {
    List<String> required = schema.get("required").children().stream().map(Node::text).toList();
    Set<String> described =
        required.isEmpty() ? Set.of() : context.document().properties(schema).keySet();
    List<String> optional = described.stream().filter(it -> !required.contains(it)).toList();
    return required.stream()
        .filter(
            name ->
                !described.contains(name) && schema.pointer().matches("/components/schemas/[^/]+"))
        .flatMap(
            name ->
                optional.stream()
                    .filter(meant -> isSlipFor(name, meant))
                    .map(
                        meant ->
                            Kind.IMPOSSIBLE_SCHEMA
                                .at(
                                    context.origins().of(schema.pointer(), name),
                                    "%s requires %s, but the property is %s."
                                        .formatted(schema.key(), quote(name), quote(meant)),
                                    "Change it to " + meant)
                                .asHint()
                                .see("")))
        .findFirst();
  }

  private static boolean isSlipFor(String name, String meant) {
    return Spelling.lettersOf(name).equals(Spelling.lettersOf(meant))
        || Spelling.closest(name, List.of(meant)).isPresent();
  }
}

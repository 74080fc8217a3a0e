package io.openliberty.guides.checker.rule;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.message.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "wrong-class",
    level = Level.MISTAKE,
    otherLevelIf = JsonRule.IF_CUSTOMIZED,
    summary = "A body or property has the schema of another class.",
    explanation = "Liberty believes implementation, whatever the code returns.")
final class WrongClass extends JsonRule {

  @Override
  void check() {
    for (BodyValue value : bodies.values()) {
      // The annotation that brought in the first foreign schema is what must change.
      Optional<BodyValue> root = bodies.foreignRoot(value).filter(this::hasExactClass);
      if (root.isPresent() && hasDefaultJson(value)) {
        difference(value, root.get() == value).ifPresent(it -> report(root.get(), value, it));
      }
    }
  }

  /** A subclass can have any properties. */
  private boolean hasExactClass(BodyValue value) {
    return !code.isExtended(value.type())
        && code.own(value.type())
            .filter(it -> Code.isConcrete(it) && !it.isEnum() && binding.usesDefaultsFor(it))
            .isPresent();
  }

  /** A class that stands in for another in the document is fine while the JSON fits it. */
  private Optional<String> difference(BodyValue value, boolean isRoot) {
    Optional<String> type = undocumentedType(value);
    if (type.isPresent() && !isRoot) {
      return Optional.of(
          "in which %s is a JSON %s, not %s"
              .formatted(value.name(), type.get(), documentedTypes(value.schema()).get(0)));
    }
    if (!hasExactClass(value) || !bodies.hasForeignSchema(value)) {
      return Optional.empty();
    }
    List<String> documented = List.copyOf(document.properties(value.schema()).keySet());
    List<String> actual =
        Property.of(code, value.type()).stream()
            .filter(Property::isInJson)
            .map(it -> binding.name(it, value.direction()))
            .toList();
    List<String> invented = without(documented, actual);
    List<String> missing = without(actual, documented);
    if (invented.isEmpty() || missing.isEmpty()) {
      return Optional.empty();
    }
    String subject = isRoot ? "which" : "in which " + value.name();
    return Optional.of(
        subject + " has " + Text.firstFew(missing) + " instead of " + Text.firstFew(invented));
  }

  private void report(BodyValue root, BodyValue value, String difference) {
    Type type = root.type();
    // No response refutes this, since any object fits a schema that requires nothing.
    report(root.origin())
        .cause(
            "The document describes %s with the schema %s, but its class is %s, %s.",
            root.name(), document.follow(root.schema()).key(), type, difference)
        .fix("Name %s in the schema's implementation or reference.", type)
        .hintIf(!isCertain())
        .showsAt(code.place(value.origin()))
        .suppresses(root == value ? List.of() : List.of(value.schema().pointer()))
        .suppresses(Topics.json(value.schema()))
        .suppresses(Topics.json(document.properties(value.schema())));
  }

  private static List<String> without(List<String> names, List<String> others) {
    Set<String> letters = others.stream().map(Spelling::lettersOf).collect(toSet());
    return names.stream().filter(name -> !letters.contains(Spelling.lettersOf(name))).toList();
  }
}

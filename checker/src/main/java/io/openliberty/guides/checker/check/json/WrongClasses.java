package io.openliberty.guides.checker.check.json;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.finding.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.jandex.ClassInfo;

/** A body or member that has the schema of another class, as after copying an annotation. */
public final class WrongClasses {

  private WrongClasses() {}

  public static List<Finding> find(RuleContext context) {
    return context.bodies().values().stream()
        .filter(value -> Predictions.hasDefaultJson(context, value))
        .flatMap(value -> check(context, value).stream())
        .toList();
  }

  private static Optional<Finding> check(RuleContext context, Bodies.Value value) {
    Code code = context.code();
    String name = value.type().name().toString();
    Node schema = context.document().follow(value.schema());
    List<ClassInfo> named = context.bodies().classesOf(schema);
    // A subclass can have any members.
    boolean exact =
        code.own(name)
            .map(ClassFile::info)
            .filter(
                it -> Code.isConcrete(it) && !it.isEnum() && context.binding().usesDefaultsFor(it))
            .filter(
                it ->
                    !named.isEmpty() && !named.contains(it) && code.implementations(name).isEmpty())
            .isPresent();
    if (!exact) {
      return Optional.empty();
    }
    // A class that stands in for another in the document is fine while it has the same members.
    List<String> documented = List.copyOf(context.document().properties(schema).keySet());
    List<String> members =
        Property.of(code, value.type()).stream()
            .filter(member -> member.sent() || member.received())
            .map(context.binding()::name)
            .toList();
    List<String> invented = without(documented, members);
    List<String> missing = without(members, documented);
    if (invented.isEmpty() || missing.isEmpty()) {
      return Optional.empty();
    }
    String type = JsonTypes.display(value.type());
    // No answer refutes this, since any object fits a schema that requires nothing.
    return Optional.of(
        Kind.WRONG_CLASS
            .at(
                code.place(value.origin()),
                "The document describes %s with the schema %s, but its class is %s, which has %s instead of %s."
                    .formatted(
                        value.name(),
                        schema.key(),
                        type,
                        Text.firstFew(missing),
                        Text.firstFew(invented)),
                "Name %s in the schema's implementation or reference.".formatted(type))
            .mistakeIf(context.seesAllClasses() && context.binding().isUncustomized())
            .suppresses(
                context.document().properties(schema).values().stream()
                    .map(Topics::json)
                    .toList()));
  }

  private static List<String> without(List<String> names, List<String> others) {
    Set<String> letters = others.stream().map(Spelling::lettersOf).collect(toSet());
    return names.stream().filter(name -> !letters.contains(Spelling.lettersOf(name))).toList();
  }
}

package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.analysis.BodyValue.Position;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Constraint;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;

/**
 * Tells which constraints Bean Validation enforces in a request's body, and which are documented.
 */
public record Validation(Code code, Document document) {

  private static final String CONVERT_GROUP = "validation.groups.ConvertGroup";
  private static final String DEFAULT = "validation.groups.Default";

  public static boolean hasValid(BodyValue value) {
    return Annotations.find(value.annotationsInForce(), "validation.Valid").isPresent();
  }

  /** The constraints on the value that a request can violate, if the server has the feature. */
  public List<Constraint> enforced(BodyValue value) {
    Set<String> groups = groupsOn(value);
    return Constraint.of(code, value.use()).stream()
        .filter(it -> !Collections.disjoint(groups, groupsIn(it.annotation(), "groups")))
        .toList();
  }

  /** The keywords of the value's schema, and "required" if its parent's schema requires it. */
  public Set<String> keywords(BodyValue value) {
    boolean required =
        value.position() == Position.PROPERTY
            && document.parts(value.holder().schema()).stream()
                .anyMatch(part -> part.get("required").says(value.schema().key()));
    return keywords(value.schema(), required);
  }

  public Set<String> keywords(Node schema, boolean required) {
    Set<String> keywords = new HashSet<>();
    document.parts(schema).forEach(part -> keywords.addAll(part.keys()));
    // A schema's own "required" is about its properties.
    keywords.remove(Constraint.REQUIRED);
    if (required) {
      keywords.add(Constraint.REQUIRED);
    }
    return keywords;
  }

  private Set<String> groupsOn(BodyValue value) {
    return switch (value.position()) {
      case BODY -> value.isSent() ? Set.of() : Set.of(DEFAULT);
      case PROPERTY -> groupsWithin(value.holder());
      case ITEM, SUBTYPE -> groupsOn(value.holder());
    };
  }

  /** The groups that are validated in the value's properties. Without {@code @Valid}, none is. */
  Set<String> groupsWithin(BodyValue value) {
    Set<String> outer = hasValid(value) ? groupsOn(value) : Set.of();
    Set<String> groups = new TreeSet<>(outer);
    for (AnnotationInstance it : Annotations.unpacked(value.annotationsInForce())) {
      if (Annotations.is(it, CONVERT_GROUP) && outer.containsAll(groupsIn(it, "from"))) {
        groups.removeAll(groupsIn(it, "from"));
        groupsIn(it, "to").forEach(group -> addGroup(group, groups));
      }
    }
    if (groups.contains(DEFAULT)) {
      code.own(value.type()).ifPresent(type -> addSequence(type, groups));
    }
    return groups;
  }

  /** A group includes those that it extends, and those of its sequence. */
  private void addGroup(String group, Set<String> groups) {
    Optional<ClassInfo> type = code.find(group);
    if (groups.add(group) && type.isPresent()) {
      type.get().interfaceNames().forEach(it -> addGroup(Annotations.shortName(it), groups));
      addSequence(type.get(), groups);
    }
  }

  private void addSequence(ClassInfo type, Set<String> groups) {
    Annotations.find(type, "validation.GroupSequence")
        .ifPresent(it -> groupsIn(it, "value").forEach(group -> addGroup(group, groups)));
  }

  private static List<String> groupsIn(AnnotationInstance annotation, String element) {
    List<String> named =
        Annotations.items(annotation, element).stream()
            .map(it -> Annotations.shortName(it.asClass().name()))
            .toList();
    return named.isEmpty() ? List.of(DEFAULT) : named;
  }
}

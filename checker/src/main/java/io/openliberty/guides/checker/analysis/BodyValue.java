package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.code.TypeUse;
import io.openliberty.guides.checker.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.Type;

/**
 * A place in a JSON body, with its Java type and its schema.
 *
 * @param origin the property, method or parameter that has the type
 * @param parent the object or list that holds it, or the supertype that it stands for
 */
public record BodyValue(
    Position position,
    Type type,
    TypeUse use,
    Node schema,
    AnnotationTarget origin,
    Optional<Property> property,
    Direction direction,
    Optional<BodyValue> parent) {

  /** How a value relates to its parent. */
  public enum Position {
    BODY,
    PROPERTY,
    ITEM,
    SUBTYPE
  }

  BodyValue child(Position how, Type childType, TypeUse childUse, Node childSchema) {
    return new BodyValue(
        how,
        JsonTypes.unwrap(childType),
        childUse.unwrapped(),
        childSchema,
        origin,
        property,
        direction,
        Optional.of(this));
  }

  BodyValue child(Property held, Node childSchema) {
    return new BodyValue(
        Position.PROPERTY,
        JsonTypes.unwrap(held.type()),
        held.validated().unwrapped(),
        childSchema,
        held.declaration(),
        Optional.of(held),
        direction,
        Optional.of(this));
  }

  public List<AnnotationInstance> propertyAnnotations() {
    return property.map(Property::annotations).orElse(List.of());
  }

  public boolean isSent() {
    return direction == Direction.RESPONSE;
  }

  /** Itself, then its parent, and so on up to the body. */
  public Stream<BodyValue> ancestry() {
    return Stream.concat(Stream.of(this), parent.stream().flatMap(BodyValue::ancestry));
  }

  /** Its annotations, and those of the list or supertype that it is declared as. */
  public List<AnnotationInstance> annotationsInForce() {
    List<AnnotationInstance> all = new ArrayList<>(use.annotations());
    if (position == Position.ITEM || position == Position.SUBTYPE) {
      all.addAll(parent.orElseThrow().annotationsInForce());
    }
    return all;
  }

  public String name() {
    return property
        .map(Property::toString)
        .orElseGet(() -> (isSent() ? "the result of " : "the body of ") + Code.describe(origin));
  }
}

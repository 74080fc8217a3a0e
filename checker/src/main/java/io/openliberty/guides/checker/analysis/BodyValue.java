package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.code.TypeUse;
import io.openliberty.guides.checker.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;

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
    @Nullable BodyValue parent) {

  /** How a value relates to its parent. */
  public enum Position {
    BODY,
    PROPERTY,
    ITEM,
    SUBTYPE
  }

  static BodyValue body(Type type, TypeUse use, Node schema, AnnotationTarget origin) {
    return new BodyValue(Position.BODY, type, use, schema, origin, Optional.empty(), null);
  }

  BodyValue child(Position how, Type declared, TypeUse its, Node part) {
    Type held = JsonTypes.unwrap(declared);
    return new BodyValue(how, held, its.unwrapped(), part, origin, property, this);
  }

  BodyValue child(Property of, Node part) {
    Type held = JsonTypes.unwrap(of.type());
    TypeUse its = of.validated().unwrapped();
    return new BodyValue(
        Position.PROPERTY, held, its, part, of.declaration(), Optional.of(of), this);
  }

  public Direction direction() {
    Direction ofBody = origin instanceof MethodInfo ? Direction.RESPONSE : Direction.REQUEST;
    return parent == null ? ofBody : parent.direction();
  }

  /** The parent of any value but the body. */
  public BodyValue holder() {
    return Objects.requireNonNull(parent);
  }

  public List<AnnotationInstance> propertyAnnotations() {
    return property.map(Property::annotations).orElse(List.of());
  }

  public boolean isSent() {
    return direction() == Direction.RESPONSE;
  }

  /** Itself, then its parent, and so on up to the body. */
  public Stream<BodyValue> ancestry() {
    return Stream.iterate(this, Objects::nonNull, BodyValue::parent);
  }

  /** Its annotations, and those of the list or supertype that it is declared as. */
  public List<AnnotationInstance> annotationsInForce() {
    List<AnnotationInstance> all = new ArrayList<>(use.annotations());
    if (position == Position.ITEM || position == Position.SUBTYPE) {
      all.addAll(holder().annotationsInForce());
    }
    return all;
  }

  public String name() {
    return property
        .map(Property::toString)
        .orElseGet(() -> (isSent() ? "the result of " : "the body of ") + Code.describe(origin));
  }
}

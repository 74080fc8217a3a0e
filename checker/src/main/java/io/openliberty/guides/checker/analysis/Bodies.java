package io.openliberty.guides.checker.analysis;

import static java.util.stream.Collectors.groupingBy;

import io.openliberty.guides.checker.analysis.BodyValue.Position;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.code.ReturnedResponses;
import io.openliberty.guides.checker.code.TypeUse;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.Type;

/**
 * Pairs Java types with the schemas that describe them, by walking both from each endpoint's JSON
 * bodies. Names would not do: Liberty inlines schemas, and renames those that clash.
 */
public final class Bodies {

  /** A type that contains itself with ever longer type arguments ends here. */
  private static final int DEEPEST = 25;

  private static final String NOT_BOUND =
      ".*\\.ws\\.rs\\..*|.*Stream|(javax|jakarta)\\.json\\.Json.*";

  private final Document document;
  private final Code code;
  private final JsonBinding binding;
  private final Map<String, List<ClassInfo>> bySchemaName;
  private final List<BodyValue> values = new ArrayList<>();
  private final List<Model> models = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /**
   * One of the project's classes, with its schema.
   *
   * @param value the first place in which the two were met together
   * @param documented the properties of the schema
   */
  public record Model(
      ClassInfo type,
      BodyValue value,
      Node schema,
      Map<String, Node> documented,
      List<Property> properties) {

    /** The schema of the property of this name, which may be missing. */
    public Node property(String name) {
      return documented.getOrDefault(name, schema.get("properties").get(name));
    }
  }

  public Bodies(
      Document document,
      Code code,
      JsonBinding binding,
      EndpointIndex endpoints,
      Function<Endpoint, ReturnedResponses> returned) {
    this.document = document;
    this.code = code;
    this.binding = binding;
    bySchemaName = code.classes().stream().collect(groupingBy(Bodies::schemaName));
    endpoints.pairs().forEach((operation, it) -> addOperation(operation, it, returned.apply(it)));
  }

  public List<BodyValue> values() {
    return values;
  }

  public List<Model> models() {
    return models;
  }

  private void addOperation(Operation operation, Endpoint endpoint, ReturnedResponses returned) {
    for (EndpointParameter body : endpoint.parameters("body")) {
      addBody(body.type(), body.use(), operation.requestBody(), body.declaration());
    }
    for (int status : endpoint.mayProduceJson() ? returned.statuses() : List.<Integer>of()) {
      // A plain result that is documented as a 201 still has that schema.
      boolean listed = operation.responses().has(String.valueOf(status));
      Node response =
          operation
              .responses()
              .get(listed || !endpoint.returnsBody(code) ? String.valueOf(status) : "201");
      returned
          .entity(status)
          .ifPresent(it -> addBody(it, TypeUse.NONE, response, endpoint.method()));
    }
  }

  private void addBody(Type declared, TypeUse use, Node body, AnnotationTarget origin) {
    Type type = JsonTypes.unwrap(declared);
    for (Node media : document.follow(body).get("content").children()) {
      if ((Json.isJson(media.key()) || media.key().equals("*/*"))
          && media.has("schema")
          && isBound(type)) {
        add(BodyValue.body(type, use.unwrapped(), media.get("schema"), origin));
      }
    }
  }

  /** Whether JSON-B converts it. A string, bytes or a stream may be JSON made by hand. */
  public boolean isBound(Type type) {
    if (binding.isHandWritten(type) || type.name().toString().matches("\\[[BC]")) {
      return false;
    }
    return JsonTypes.of(type).orElse("").matches("array|object")
        || code.own(type)
            .map(code::supertypes)
            .filter(all -> all.stream().noneMatch(it -> it.name().toString().matches(NOT_BOUND)))
            .isPresent();
  }

  /** The classes that could have given a schema in {@code components} its name. */
  public List<ClassInfo> classesOf(Node schema) {
    return Document.isComponent(schema)
        ? bySchemaName.getOrDefault(schema.key(), List.of())
        : List.of();
  }

  public static String schemaName(ClassInfo type) {
    return Annotations.text(type.declaredAnnotations(), "media.Schema", "name")
        .orElse(Code.simpleName(type));
  }

  /** Whether the value has the schema of another class than its own, or one that it extends. */
  public boolean hasForeignSchema(BodyValue value) {
    List<ClassInfo> named = classesOf(document.follow(value.schema()));
    return !named.isEmpty()
        && code.hierarchy(value.type()).stream().noneMatch(it -> named.contains(it.info()));
  }

  /** The outermost value, of this one and those around it, that has another class's schema. */
  public Optional<BodyValue> foreignRoot(BodyValue value) {
    return value
        .ancestry()
        .filter(it -> code.own(it.type()).isPresent() && hasForeignSchema(it))
        .reduce((inner, outer) -> outer);
  }

  private void add(BodyValue value) {
    values.add(value);
    Optional<Type> content = JsonTypes.content(value.type());
    if (content.isPresent()) {
      boolean list = JsonTypes.of(value.type()).equals(Optional.of("array"));
      Node inner = document.keyword(value.schema(), list ? "items" : "additionalProperties");
      if (inner.json().isObject()) {
        add(value.child(Position.ITEM, content.get(), value.use().items(), inner));
      }
    } else if (!JsonBinding.isCustomized(value.propertyAnnotations())) {
      code.own(value.type()).ifPresent(type -> addModel(type, value));
    }
  }

  private void addModel(ClassInfo type, BodyValue value) {
    Node schema = document.follow(value.schema());
    // A class is walked again wherever a rule could come to another result.
    String key =
        value.type()
            + schema.pointer()
            + value.direction()
            + new Validation(code, document).groupsWithin(value)
            + foreignRoot(value).map(BodyValue::name);
    if (value.ancestry().count() > DEEPEST || !seen.add(key)) {
      return;
    }
    List<Property> properties = type.isEnum() ? List.of() : Property.of(code, value.type());
    Map<String, Node> documented = document.properties(value.schema());
    models.add(new Model(type, value, schema, documented, properties));
    for (Property property : properties) {
      if (property.isIn(value.direction())) {
        possibleNames(property, value.direction())
            .filter(documented::containsKey)
            .findFirst()
            .map(documented::get)
            .ifPresent(it -> add(value.child(property, it)));
      }
    }
    for (Node choice : document.choices(value.schema())) {
      for (ClassInfo subtype : classesOf(document.follow(choice))) {
        if (code.isA(subtype, type.name().toString())) {
          add(
              value.child(
                  Position.SUBTYPE, ClassType.create(subtype.name()), TypeUse.NONE, choice));
        }
      }
    }
  }

  /** The names that Liberty may have given a property in the document, the likeliest first. */
  private Stream<String> possibleNames(Property property, Direction direction) {
    return Stream.of(
            property.schemaName(),
            Optional.of(binding.name(property, direction)),
            property.jacksonName(),
            property.jsonbName(direction.opposite()),
            Optional.of(property.name()))
        .flatMap(Optional::stream);
  }
}

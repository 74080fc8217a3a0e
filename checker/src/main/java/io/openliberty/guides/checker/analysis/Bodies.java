package io.openliberty.guides.checker.analysis;

import static java.util.stream.Collectors.groupingBy;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.code.ReturnedResponses;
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
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Type;

/**
 * Pairs Java types with the schemas that describe them, by walking both from each endpoint's JSON
 * bodies. Names would not do: Liberty inlines schemas, and renames those that clash.
 */
public final class Bodies {
  /** A type that contains itself with ever longer type arguments ends here. */
  private static final int DEEPEST = 25;

  private final Document document;
  private final Code code;
  private final JsonBinding binding;
  private final Map<String, List<ClassInfo>> bySchemaName;
  private final List<Value> values = new ArrayList<>();
  private final List<Model> models = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /**
   * A place in a body, with its type and its schema.
   *
   * @param origin the member, method or parameter that has the type
   * @param sent whether it is in a response rather than a request
   */
  public record Value(
      Type type, Node schema, AnnotationTarget origin, Optional<Property> member, boolean sent) {
    public String name() {
      return member
          .map(Property::toString)
          .orElseGet(() -> (sent ? "the result of " : "the body of ") + Code.describe(origin));
    }
  }

  /** One of the project's classes, with the properties of its schema. */
  public record Model(
      ClassInfo type,
      Node schema,
      Map<String, Node> properties,
      List<Property> members,
      boolean sent) {}

  public Bodies(
      Document document,
      Code code,
      JsonBinding binding,
      EndpointIndex endpoints,
      Map<Endpoint, ReturnedResponses> returned) {
    this.document = document;
    this.code = code;
    this.binding = binding;
    bySchemaName = code.classes().stream().collect(groupingBy(Bodies::schemaName));
    endpoints
        .pairs()
        .forEach(
            (operation, endpoint) ->
                addOperation(
                    operation,
                    endpoint,
                    returned.getOrDefault(endpoint, ReturnedResponses.UNKNOWN)));
  }

  public List<Value> values() {
    return values;
  }

  public List<Model> models() {
    return models;
  }

  private void addOperation(Operation operation, Endpoint endpoint, ReturnedResponses returned) {
    for (Node schema : jsonSchemas(operation.node().get("requestBody"))) {
      endpoint
          .body()
          .ifPresent(body -> addBody(endpoint.owner().resolve(body.type()), schema, body, false));
    }
    for (int status : endpoint.mayProduceJson() ? returned.statuses() : List.<Integer>of()) {
      // A plain result that is documented as a 201 still has that schema.
      Node response = operation.node().get("responses").get(String.valueOf(status));
      for (Node schema :
          jsonSchemas(
              response.exists() || !endpoint.returnsBody(code)
                  ? response
                  : operation.node().at("/responses/201"))) {
        returned.entity(status).ifPresent(type -> addBody(type, schema, endpoint.method(), true));
      }
    }
  }

  private List<Node> jsonSchemas(Node body) {
    return document.follow(body).get("content").children().stream()
        .filter(media -> Json.isJson(media.key()) || media.key().equals("*/*"))
        .map(media -> media.get("schema"))
        .filter(Node::exists)
        .toList();
  }

  /** A string, bytes or a stream may be JSON made by hand. */
  public boolean isBound(Type type) {
    return !binding.isHandWritten(type)
        && !type.toString().matches("(byte|char)\\[]")
        && (JsonTypes.of(type).filter(it -> it.matches("array|object")).isPresent()
            || code.own(type.name().toString())
                .filter(
                    it ->
                        code.supertypes(it.info()).stream()
                            .noneMatch(
                                parent ->
                                    parent
                                        .name()
                                        .toString()
                                        .matches(
                                            ".*\\.ws\\.rs\\..*|.*Stream|(javax|jakarta)\\.json\\.Json.*")))
                .isPresent());
  }

  private void addBody(Type declared, Node schema, AnnotationTarget origin, boolean sent) {
    Type type = JsonTypes.unwrap(declared);
    if (isBound(type)) {
      add(new Value(type, schema, origin, Optional.empty(), sent), 0);
    }
  }

  /** The classes that could have given a schema in {@code components} its name. */
  public List<ClassInfo> classesOf(Node component) {
    return component.pointer().matches("/components/schemas/[^/]+")
        ? bySchemaName.getOrDefault(component.key(), List.of())
        : List.of();
  }

  public static String schemaName(ClassInfo type) {
    return Annotations.find(type, "media.Schema")
        .map(schema -> Annotations.text(schema, "name"))
        .filter(name -> !name.isEmpty())
        .orElse(Code.simpleName(type));
  }

  private void add(Value value, int depth) {
    values.add(value);
    Optional<Type> content = JsonTypes.content(value.type);
    if (content.isPresent()) {
      boolean list = JsonTypes.of(value.type).equals(Optional.of("array"));
      Node inner = document.keyword(value.schema, list ? "items" : "additionalProperties");
      if (inner.json().isObject()) {
        add(
            new Value(
                JsonTypes.unwrap(content.get()), inner, value.origin, value.member, value.sent),
            depth + 1);
      }
    } else if (value.member.filter(it -> JsonBinding.isCustomized(it.annotations())).isEmpty()) {
      addModel(value.type, value.schema, value.sent, depth);
    }
  }

  private void addModel(Type type, Node schema, boolean sent, int depth) {
    Optional<ClassInfo> info = code.own(type.name().toString()).map(ClassFile::info);
    Node target = document.follow(schema);
    if (info.isEmpty() || depth > DEEPEST || !seen.add(type + target.pointer() + sent)) {
      return;
    }
    List<Property> members = info.get().isEnum() ? List.of() : Property.of(code, type);
    Map<String, Node> properties = document.properties(schema);
    models.add(new Model(info.get(), target, properties, members, sent));
    for (Property member : members) {
      Stream.of(
              member.schemaName(),
              Optional.of(binding.name(member)),
              member.jacksonName(),
              Optional.of(member.name()))
          .flatMap(Optional::stream)
          .flatMap(name -> Stream.ofNullable(properties.get(name)))
          .findFirst()
          .filter(any -> sent ? member.sent() : member.received())
          .map(
              it ->
                  new Value(
                      JsonTypes.unwrap(member.type()),
                      it,
                      member.declaration(),
                      Optional.of(member),
                      sent))
          .ifPresent(value -> add(value, depth + 1));
    }
  }
}

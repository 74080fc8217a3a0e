package io.openliberty.guides.checker.document;

import io.openliberty.guides.checker.message.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** An OpenAPI 3.0 or 3.1 document. Nothing is assumed of its shape. */
public final class Document {

  private static final String HTTP_METHODS = "get|put|post|delete|patch|head|options|trace";
  private static final int LONGEST_CHAIN = 20;

  /** Objects whose keys are names that the author chose, so that "example" can be a property. */
  private static final Pattern NAMED_PARTS =
      Pattern.compile(
          "paths|webhooks|pathItems|schemas|responses|parameters|requestBodies|headers|content"
              + "|examples|links|callbacks|securitySchemes|encoding|variables|properties"
              + "|patternProperties|dependentSchemas|\\$defs");

  private static final Pattern DATA = Pattern.compile("example|value|default|enum|const|x-.*");

  public static final String FORM = "application/x-www-form-urlencoded";
  public static final Document NONE = new Document(Node.root(MissingNode.getInstance()));

  private final Node root;
  private final List<Operation> operations = new ArrayList<>();
  private final List<Node> objects = new ArrayList<>();

  private @Nullable Validator validator;

  public Document(Node root) {
    this.root = root;
    collectOperations();
    collectObjects(root);
  }

  public Node root() {
    return root;
  }

  public List<Operation> operations() {
    return operations;
  }

  public boolean isVersion30() {
    return root.text("openapi").startsWith("3.0");
  }

  private void collectOperations() {
    for (Node path : root.get("paths").children()) {
      for (Node entry : follow(path).children()) {
        if (entry.key().matches(HTTP_METHODS) && path.key().startsWith("/")) {
          operations.add(new Operation(entry.key().toUpperCase(Locale.ROOT), path, entry));
        }
      }
    }
  }

  /** The operation's own, and those of its path that it does not override. */
  public List<Node> parameters(Operation operation) {
    Map<String, Node> parameters = new LinkedHashMap<>();
    Stream.of(follow(operation.pathItem()), operation.node())
        .flatMap(holder -> holder.get("parameters").children().stream())
        .map(this::follow)
        .forEach(it -> parameters.put(it.text("in") + " " + it.text("name"), it));
    return List.copyOf(parameters.values());
  }

  /** The parameter of this location and name, or for a field of a form, its schema. */
  public Optional<Node> describing(Operation operation, String in, String name) {
    if (in.equals("form")) {
      return Optional.ofNullable(properties(requestSchema(operation, FORM)).get(name));
    }
    return parameters(operation).stream()
        .filter(it -> it.text("in").equals(in))
        .filter(it -> isSameName(in, it.text("name"), name))
        .findFirst();
  }

  /** A header's name may be in any case. */
  public static boolean isSameName(String in, String one, String other) {
    return in.equals("header") ? one.equalsIgnoreCase(other) : one.equals(other);
  }

  /** The media types of the response for a status. */
  public List<Node> content(Operation operation, int status) {
    return operation
        .response(status)
        .map(it -> follow(it).get("content").children())
        .orElse(List.of());
  }

  /** The schema of the request's body in this media type. It may be missing. */
  public Node requestSchema(Operation operation, String mediaType) {
    return follow(operation.requestBody()).get("content").get(mediaType).get("schema");
  }

  public boolean requiresAuthentication(Operation operation) {
    return !(operation.node().has("security") ? operation.node() : root)
        .get("security")
        .children()
        .isEmpty();
  }

  /** The URLs of the servers that apply to an operation, with their variables' defaults. */
  public List<String> servers(Operation operation) {
    return Stream.of(operation.node(), operation.pathItem(), root)
        .map(holder -> holder.get("servers").children())
        .filter(servers -> !servers.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(Document::url)
        .toList();
  }

  private static String url(Node server) {
    String url = server.text("url");
    for (Node variable : server.get("variables").children()) {
      url = url.replace("{" + variable.key() + "}", variable.text("default"));
    }
    return url;
  }

  /** What a {@code $ref} leads to in the end, or the node itself if it is no reference. */
  public Node follow(Node node) {
    Node target = node;
    for (int step = 0; step < LONGEST_CHAIN && target.text("$ref").startsWith("#"); step++) {
      target = target(target.text("$ref"));
    }
    return target;
  }

  /** What a reference that starts with {@code #} names. */
  public Node target(String reference) {
    return root.at(
        reference.substring(1).replace("%7B", "{").replace("%7D", "}").replace("%20", " "));
  }

  /** A schema, and all that it refers to or is made of by {@code allOf}. */
  public List<Node> parts(Node schema) {
    Map<String, Node> parts = new LinkedHashMap<>();
    collectParts(schema, parts);
    return List.copyOf(parts.values());
  }

  private void collectParts(Node schema, Map<String, Node> parts) {
    if (schema.exists() && parts.putIfAbsent(schema.pointer(), schema) == null) {
      if (schema.text("$ref").startsWith("#")) {
        collectParts(target(schema.text("$ref")), parts);
      }
      schema.get("allOf").children().forEach(part -> collectParts(part, parts));
      // How Liberty writes a reference that may be null.
      List<Node> choices = schema.get("anyOf").children();
      if (choices.size() == 2 && choices.get(1).text("type").equals("null")) {
        collectParts(choices.get(0), parts);
      }
    }
  }

  /** A keyword of a schema, from the first of its parts that has it. */
  public Node keyword(Node schema, String keyword) {
    return parts(schema).stream()
        .map(part -> part.get(keyword))
        .filter(Node::exists)
        .findFirst()
        .orElse(schema.get(keyword));
  }

  /** The types that a schema allows, but for null. Empty if it names none. */
  public List<String> types(Node schema) {
    return keyword(schema, "type")
        .all()
        .map(Node::text)
        .filter(type -> !type.isEmpty() && !type.equals("null"))
        .toList();
  }

  public Map<String, Node> properties(Node schema) {
    Map<String, Node> properties = new LinkedHashMap<>();
    parts(schema).stream()
        .flatMap(part -> part.get("properties").children().stream())
        .forEach(property -> properties.putIfAbsent(property.key(), property));
    return properties;
  }

  /** The schemas of its {@code oneOf} and {@code anyOf}, but for that of null. */
  public List<Node> choices(Node schema) {
    return parts(schema).stream()
        .flatMap(part -> Stream.of(part.get("oneOf"), part.get("anyOf")))
        .filter(list -> !(list.json().size() == 2 && list.at("/1/type").text().equals("null")))
        .flatMap(list -> list.children().stream())
        .toList();
  }

  /** Empty if the value fits, and also if the schema is too broken to tell. */
  public List<Validator.Violation> violations(Node schema, JsonNode value) {
    validator = validator == null ? new Validator(this) : validator;
    return validator.violations(schema, value);
  }

  /** Describes an object that has none of its schema's properties, which a validator passes. */
  public Optional<String> sharesNoProperty(Node schema, JsonNode value) {
    Set<String> documented = properties(schema).keySet();
    boolean open =
        !choices(schema).isEmpty()
            || Stream.of("additionalProperties", "patternProperties")
                .anyMatch(it -> keyword(schema, it).exists());
    if (open
        || documented.isEmpty()
        || value.propertyNames().isEmpty()
        || documented.stream().anyMatch(value::has)) {
      return Optional.empty();
    }
    return Optional.of(
        "it has %s, and none of the schema's properties, which are %s"
            .formatted(Text.firstFew(value.propertyNames()), Text.firstFew(documented)));
  }

  /** Whether it is a named schema, directly in {@code components}. */
  public static boolean isComponent(Node schema) {
    return schema.pointer().matches("/components/schemas/[^/]+");
  }

  /** Every object whose keys are OpenAPI's own. Examples and other data are left out. */
  public List<Node> objects() {
    return objects;
  }

  private void collectObjects(Node node) {
    if (node.json().isObject()) {
      objects.add(node);
    }
    for (Node child : node.children()) {
      boolean data =
          DATA.matcher(child.key()).matches()
              || (child.key().equals("examples") && child.json().isArray());
      if (!data && NAMED_PARTS.matcher(child.key()).matches()) {
        child.children().forEach(this::collectObjects);
      } else if (!data) {
        collectObjects(child);
      }
    }
  }
}

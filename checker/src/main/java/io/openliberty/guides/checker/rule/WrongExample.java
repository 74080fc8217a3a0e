package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.message.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

@RuleInfo(
    name = "wrong-example",
    level = Level.HINT,
    summary = "An example or default violates its schema, or shares no property with it.",
    explanation = "Swagger UI offers it as the value to send.",
    recipe = "recipes/schemas.adoc#examples")
final class WrongExample extends Rule {

  /** Liberty's own, which it also puts beside a format that the author has changed. */
  private static final String BUILT_IN = "2022-03-10.*|13:45:30.*|P1D";

  /** An example of XML or of a form is not JSON, and so cannot be validated as JSON. */
  private static final String OTHER_MEDIA = ".*/content/(?![^/]*json|\\*~1\\*)[^/]+(/schema)?";

  @Override
  void check() {
    for (Node holder : document.objects()) {
      if (holder.has("example", "examples", "default") && !holder.pointer().matches(OTHER_MEDIA)) {
        check(holder);
      }
    }
  }

  private void check(Node holder) {
    boolean hasSchema = holder.get("schema").json().isObject();
    if (!hasSchema && !holder.has("type", "$ref", "allOf", "properties")) {
      return;
    }
    Node schema = hasSchema ? holder.get("schema") : holder;
    List<Node> examples = new ArrayList<>(List.of(holder.get("example"), holder.get("default")));
    for (Node example : holder.get("examples").children()) {
      examples.add(hasSchema ? document.follow(example).get("value") : example);
    }
    // In a URL or a header, a list or an object is written as text.
    boolean asText =
        holder.pointer().matches(".*/(parameters|headers)/[^/]+(/schema)?")
            && document.types(schema).stream().anyMatch(it -> it.matches("array|object"));
    for (Node example : examples) {
      if (example.json().isContainer()
          || !(asText || example.text().isEmpty() || example.text().matches(BUILT_IN))) {
        List<Optional<String>> problems =
            readings(schema, example).stream().map(it -> problem(schema, it)).toList();
        if (problems.stream().allMatch(Optional::isPresent)) {
          report(holder, schema, example, problems.get(0).orElseThrow());
        }
      }
    }
  }

  /** Liberty leaves some examples as the strings that annotations have to be. */
  private List<JsonNode> readings(Node schema, Node example) {
    List<JsonNode> readings = new ArrayList<>(List.of(example.json()));
    if (example.json().isString()) {
      Json.parse(example.text())
          .ifPresent(it -> readings.add(document.types(schema).contains("string") ? 1 : 0, it));
    } else if (example.json().isValueNode()) {
      readings.add(JsonNodeFactory.instance.stringNode(example.text()));
    }
    return readings;
  }

  private Optional<String> problem(Node schema, JsonNode value) {
    return document.violations(schema, value).stream()
        .findFirst()
        .map(Object::toString)
        .or(() -> unrelatedObject(schema, Node.root(value)));
  }

  private Optional<String> unrelatedObject(Node schema, Node value) {
    Optional<String> found = document.sharesNoProperty(schema, value.json());
    for (Node child : value.children()) {
      Node inner =
          value.json().isArray()
              ? document.keyword(schema, "items")
              : document.properties(schema).get(child.key());
      if (found.isEmpty() && inner != null) {
        found = unrelatedObject(inner, child);
      }
    }
    return found;
  }

  private void report(Node holder, Node schema, Node example, String problem) {
    Node subject = document.root().at(holder.pointer().replaceFirst("/schema$", ""));
    String owner =
        bodies.values().stream()
            .filter(value -> value.schema().pointer().equals(holder.pointer()))
            .map(BodyValue::name)
            .findFirst()
            .orElse(
                subject.has("in") ? "the parameter " + subject.text("name") : holder.toString());
    List<String> types = document.types(schema);
    owner += types.isEmpty() ? "" : " (" + String.join(" or ", types) + ")";
    String what = example.key().equals("default") ? "default" : "example";
    report(origin(example, example.text()))
        .cause("The %s %s does not fit %s: %s.", what, Text.excerpt(example.json()), owner, problem)
        .fix(
            "Give a value that the schema accepts. In an annotation, write it as JSON unless the type is string.")
        .fixMayChangeServiceIf(what.equals("default"))
        .about(holder.pointer())
        .about(problem.contains(" propert") ? List.of(Topics.PROPERTY_NAMES) : List.of());
  }
}

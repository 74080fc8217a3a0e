package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Examples and defaults that their own schema rejects. */
public final class WrongExamples {

  /** Liberty's own, which it also puts beside a format that the author has changed. */
  private static final String BUILT_IN = "2022-03-10.*|13:45:30.*|P1D";

  private final RuleContext context;
  private final Document document;
  private final Validator validator;
  private final List<Finding> findings = new ArrayList<>();

  private WrongExamples(RuleContext context) {
    this.context = context;
    document = context.document();
    validator = new Validator(document);
  }

  public static List<Finding> find(RuleContext context) {
    WrongExamples check = new WrongExamples(context);
    context.document().objects().forEach(check::check);
    return check.findings;
  }

  private void check(Node holder) {
    if (Stream.of("example", "examples", "default").noneMatch(holder::has)) {
      return;
    }
    boolean hasSchema = holder.get("schema").json().isObject();
    boolean isSchema =
        !hasSchema && Stream.of("type", "$ref", "allOf", "properties").anyMatch(holder::has);
    // An example of XML or of a form is not JSON, and so cannot be validated as JSON.
    boolean otherMedia =
        holder.pointer().matches(".*/content/(?![^/]*json|\\*~1\\*)[^/]+(/schema)?");
    if (otherMedia || !(hasSchema || isSchema)) {
      return;
    }
    Node schema = hasSchema ? holder.get("schema") : holder;
    List<Node> examples = new ArrayList<>(List.of(holder.get("example"), holder.get("default")));
    holder
        .get("examples")
        .children()
        .forEach(it -> examples.add(hasSchema ? document.follow(it).get("value") : it));
    // In a URL or a header, everything is text.
    boolean asText = holder.pointer().matches(".*/(parameters|headers)/[^/]+(/schema)?");
    for (Node example : examples) {
      if ((example.json().isContainer() || !example.text().isEmpty())
          && !example.text().matches(BUILT_IN)) {
        violation(schema, example, asText)
            .ifPresent(it -> findings.add(explain(holder, example, it)));
      }
    }
  }

  private Optional<Validator.Violation> violation(Node schema, Node example, boolean asText) {
    List<JsonNode> readings = new ArrayList<>(List.of(example.json()));
    if (example.json().isString()) {
      // Liberty leaves some examples as the strings that annotations have to be.
      Json.parse(example.text())
          .ifPresent(
              parsed -> readings.add(document.types(schema).contains("string") ? 1 : 0, parsed));
    } else if (example.json().isValueNode()) {
      readings.add(JsonNodeFactory.instance.stringNode(example.text()));
    }
    if (asText
        && example.json().isValueNode()
        && document.types(schema).stream().anyMatch(it -> it.matches("array|object"))) {
      return Optional.empty();
    }
    List<List<Validator.Violation>> verdicts =
        readings.stream().map(it -> validator.violations(schema, it)).toList();
    return verdicts.contains(List.of()) ? Optional.empty() : Optional.of(verdicts.get(0).get(0));
  }

  private Finding explain(Node holder, Node example, Validator.Violation violation) {
    String what = example.key().equals("default") ? "default" : "example";
    Node subject =
        holder.key().equals("schema")
            ? document.root().at(holder.pointer().replaceFirst("/schema$", ""))
            : holder;
    String owner =
        context.bodies().values().stream()
            .filter(value -> value.schema().equals(holder))
            .map(Bodies.Value::name)
            .findFirst()
            .orElse(
                subject.has("in") ? "the parameter " + subject.text("name") : holder.toString());
    String type =
        String.join(" or ", document.types(holder.has("schema") ? holder.get("schema") : holder));
    return Kind.WRONG_EXAMPLE
        .at(
            context.origins().of(example.pointer(), example.text()),
            "The %s %s does not fit %s%s: %s."
                .formatted(
                    what,
                    Text.excerpt(example.json()),
                    owner,
                    type.isEmpty() ? "" : " (" + type + ")",
                    violation),
            "Give a value that the schema accepts. In an annotation, write it as JSON unless the type is string.")
        .about(holder.pointer())
        .about(violation.keyword().equals("required") ? List.of(Topics.NAMES) : List.of());
  }
}

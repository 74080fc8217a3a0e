package io.openliberty.guides.checker.check.setup;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.models.Constructible;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.callbacks.Callback;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityRequirement;

/**
 * What is good YAML but not OpenAPI, such as a misspelt key or a line indented too little.
 * MicroProfile's model interfaces tell which keys belong where.
 */
public final class UnknownKeys {

  /** Models whose keys the author chooses, with the type of their values. */
  private static final Map<Type, Type> MAPS =
      Map.of(
          Paths.class, PathItem.class,
          Callback.class, PathItem.class,
          APIResponses.class, APIResponse.class,
          Content.class, MediaType.class,
          SecurityRequirement.class, Object.class);

  private static final Map<String, String> RENAMED =
      Map.of("ref", "$ref", "enumeration", "enum", "defaultValue", "default");

  private final Map<Class<?>, Map<String, Type>> fields = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final StaticFile file;

  private UnknownKeys(StaticFile file) {
    this.file = file;
  }

  public static List<Finding> find(RuleContext context) {
    return context.staticFile().filter(it -> it.problem().isEmpty()).stream()
        .flatMap(file -> check(file).stream().map(it -> it.about(file.file())))
        .toList();
  }

  static List<Finding> check(StaticFile file) {
    if (file.root().has("swagger")) {
      return List.of(
          Kind.NOT_OPENAPI
              .at(
                  file.place("/swagger"),
                  "The file is a Swagger 2 document, and Liberty reads only those keys that OpenAPI 3 has too.",
                  "Convert it to OpenAPI 3.")
              .suppresses(Topics.STATIC_FILE, Topics.EMPTY));
    }
    UnknownKeys check = new UnknownKeys(file);
    if (file.root().json().isContainer() || !file.root().text().isEmpty()) {
      check.check(file.root(), OpenAPI.class);
    }
    return check.findings;
  }

  private void check(Node node, Type type) {
    if (type == Object.class || file.aliases().contains(node.pointer())) {
      return;
    }
    if (type == Schema.class) {
      checkSchema(node);
    } else if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
      if (expect(
          node.json().isArray(), "a list", node, "Start each item with a dash and a space.")) {
        node.children().forEach(item -> check(item, generic.getActualTypeArguments()[0]));
      }
    } else if (type instanceof ParameterizedType map) {
      checkEntries(node, map.getActualTypeArguments()[1]);
    } else if (MAPS.containsKey(type)) {
      checkEntries(node, MAPS.get(type));
    } else if (type instanceof Class<?> model && Constructible.class.isAssignableFrom(model)) {
      checkFields(node, fields.computeIfAbsent(model, UnknownKeys::fieldsOf));
    } else if (expect(!node.json().isNull(), "a value", node, "Write one, or delete the key.")) {
      expect(node.json().isValueNode(), "a single value", node, "Put quotes around the text.");
    }
  }

  /** JSON Schema allows any keyword, so only one that is a letter or two off counts. */
  private void checkSchema(Node schema) {
    Set<String> known = fields.computeIfAbsent(Schema.class, UnknownKeys::fieldsOf).keySet();
    for (Node entry : schema.json().isObject() ? schema.children() : List.<Node>of()) {
      String key = entry.key();
      if (key.equals("properties")) {
        entry.children().forEach(this::checkSchema);
      } else if (key.matches("(all|any|one)Of")) {
        entry.children().forEach(this::checkSchema);
      } else if (key.matches("items|additionalProperties")) {
        checkSchema(entry);
      } else if (!known.contains(key) && !key.matches("x-.*|\\$.*")) {
        Spelling.closest(key, known)
            .filter(meant -> Spelling.distance(key, meant) <= 2)
            .ifPresent(meant -> unknown(schema, entry, "Change it to " + meant));
      }
    }
  }

  private void checkEntries(Node node, Type values) {
    if (expectKeys(node)) {
      node.children().stream()
          .filter(entry -> !entry.key().matches("x-.*|\\$ref|<<"))
          .forEach(entry -> check(entry, values));
    }
  }

  private void checkFields(Node node, Map<String, Type> known) {
    if (!expectKeys(node) || node.has("$ref")) {
      return;
    }
    for (Node entry : node.children()) {
      Type type = known.get(entry.key());
      if (type != null) {
        check(entry, type);
      } else if (!entry.key().matches("x-.*|<<|jsonSchemaDialect")) {
        String choices = "Check its indentation. Here belong: " + String.join(", ", known.keySet());
        unknown(node, entry, Spelling.suggest(entry.key(), known.keySet(), choices));
      }
    }
  }

  private void unknown(Node holder, Node entry, String fix) {
    String cause = "OpenAPI has no key %s directly in %s.".formatted(quote(entry.key()), holder);
    findings.add(
        Kind.NOT_OPENAPI
            .at(file.place(entry.pointer()), cause, fix)
            .about(subjects(holder))
            .suppresses(subjects(holder)));
  }

  private boolean expectKeys(Node node) {
    return expect(
        node.json().isObject(),
        "lines of key: value",
        node,
        "Indent them further than the key that they belong to, with a space after each colon.");
  }

  private boolean expect(boolean met, String shape, Node node, String fix) {
    if (!met) {
      findings.add(
          Kind.NOT_OPENAPI
              .at(file.place(node.pointer()), "OpenAPI expects " + shape + " in " + node + ".", fix)
              .about(subjects(node))
              .suppresses(subjects(node))
              .suppresses(Topics.EMPTY));
    }
    return met;
  }

  /** Liberty's complaints about an item of a list name the list. */
  private static List<String> subjects(Node node) {
    return List.of(node.pointer(), node.pointer().replaceFirst("/\\d\\d?(/[^/]*)?$", ""));
  }

  private static Map<String, Type> fieldsOf(Class<?> model) {
    Map<String, Type> fields = new TreeMap<>();
    for (Method getter : model.getMethods()) {
      if (getter.getName().matches("get(?!Extensions$|Operations$|All$).+")
          && getter.getParameterCount() == 0) {
        String name = getter.getName().substring("get".length());
        String key =
            name.matches("[A-Z]+")
                ? name.toLowerCase(Locale.ROOT)
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
        fields.put(RENAMED.getOrDefault(key, key), getter.getGenericReturnType());
      }
    }
    return fields;
  }
}

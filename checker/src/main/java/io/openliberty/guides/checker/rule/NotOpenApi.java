package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Spelling;
import java.beans.Introspector;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

/** MicroProfile's model interfaces tell which keys belong where. */
@RuleInfo(
    name = "not-openapi",
    level = Level.HINT,
    otherLevelIf = "the document is then empty or invalid",
    summary = "The static file has a misspelt key or wrong indentation, or is Swagger 2.",
    explanation = "Liberty drops keys that it doesn't know.",
    needs = Needs.SERVER)
final class NotOpenApi extends Rule {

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
  private StaticFile file = StaticFile.parse("", "");

  @Override
  void check() {
    staticFile.ifPresent(this::check);
  }

  void check(StaticFile given) {
    file = given;
    if (file.problem().isPresent()) {
      return;
    }
    if (file.root().has("swagger")) {
      report(file.place("/swagger"))
          .cause(
              "The file is a Swagger 2 document, and Liberty reads only those keys that OpenAPI 3 has too.")
          .fix("Convert it to OpenAPI 3.")
          .suppresses(Topics.STATIC_FILE, Topics.NO_DOCUMENT);
    } else if (file.root().json().isContainer() || !file.root().text().isEmpty()) {
      check(file.root(), OpenAPI.class);
    }
    findings.forEach(it -> it.about(file.file()));
  }

  private void check(Node node, Type type) {
    // JSON Schema allows any keyword.
    if (type == Object.class || type == Schema.class || file.aliases().contains(node.pointer())) {
      return;
    }
    if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
      if (expect(
          node.json().isArray(), "a list", node, "Start each item with a dash and a space.")) {
        node.children().forEach(item -> check(item, generic.getActualTypeArguments()[0]));
      }
    } else if (type instanceof ParameterizedType map) {
      checkEntries(node, map.getActualTypeArguments()[1]);
    } else if (MAPS.containsKey(type)) {
      checkEntries(node, MAPS.get(type));
    } else if (type instanceof Class<?> model && Constructible.class.isAssignableFrom(model)) {
      checkFields(node, fields.computeIfAbsent(model, NotOpenApi::fieldsOf));
    } else if (expect(!node.json().isNull(), "a value", node, "Write one, or delete the key.")) {
      expect(node.json().isValueNode(), "a single value", node, "Put quotes around the text.");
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
        String cause = "OpenAPI has no key %s directly in %s.".formatted(quote(entry.key()), node);
        report(entry, node, cause, Spelling.suggest(entry.key(), known.keySet(), choices));
      }
    }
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
      report(node, node, "OpenAPI expects " + shape + " in " + node + ".", fix)
          .suppresses(Topics.NO_DOCUMENT);
    }
    return met;
  }

  private FindingDraft report(Node part, Node spoilt, String cause, String fix) {
    // Liberty's errors about an item of a list name the list.
    String list = spoilt.pointer().replaceFirst("/\\d\\d?(/[^/]*)?$", "");
    return report(file.place(part.pointer()))
        .cause(cause)
        .fix(fix)
        .about(Topics.yaml(spoilt.pointer()), Topics.yaml(list))
        .suppresses(spoilt.pointer(), list);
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
                : Introspector.decapitalize(name);
        fields.put(RENAMED.getOrDefault(key, key), getter.getGenericReturnType());
      }
    }
    return fields;
  }
}

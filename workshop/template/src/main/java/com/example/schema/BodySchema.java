package com.example.schema;

import static java.util.stream.Collectors.joining;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import jakarta.ws.rs.core.PathSegment;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the document says of one operation's body, in one media type. */
public record BodySchema(String method, String path, String type, boolean required, Schema schema) {

  public static final int MAX_BYTES =
      ConfigProvider.getConfig().getOptionalValue("body.max.bytes", Integer.class).orElse(1 << 20);
  public static final String TOO_LARGE = "The body is larger than " + MAX_BYTES + " bytes.";

  /** For a hidden operation, or any while OpenAPI or the filter is off. JSON-B alone judges it. */
  private static final BodySchema UNKNOWN = new BodySchema("", "", "", true, null);

  private static final String NO_SCHEMA =
      "No schema judged a body. That takes an operation with @Consumes that is not hidden, and an"
          + " OpenAPI filter that calls RequestRules.enforce.";
  private static final AtomicBoolean WARNED = new AtomicBoolean();
  private static final int MOST_REPORTED = 20;
  private static final Map<String, String> TYPES =
      Map.of(
          "string", "a string",
          "integer", "a whole number",
          "number", "a number",
          "boolean", "true or false",
          "array", "an array",
          "object", "an object");

  /** Static, because the filter that sets this is not a CDI bean. */
  static volatile List<BodySchema> all = List.of();

  public static BodySchema of(String method, UriInfo request, String type) {
    for (BodySchema body : all) {
      boolean ofType = body.type.equalsIgnoreCase(type) || body.type.equals("*/*");
      if (ofType && body.method.equals(method) && body.isAt(request)) {
        return body;
      }
    }
    if (!WARNED.getAndSet(true)) {
      Logger.getLogger(BodySchema.class.getName()).warning(NO_SCHEMA);
    }
    return UNKNOWN;
  }

  /** The document's path may start with the application's, which the request's leaves out. */
  private boolean isAt(UriInfo request) {
    String filled = path.replaceFirst("/$", "");
    for (var parameter : request.getPathParameters().entrySet()) {
      filled = filled.replace("{" + parameter.getKey() + "}", parameter.getValue().get(0));
    }
    var segments = request.getPathSegments().stream().map(PathSegment::getPath);
    String own = segments.filter(it -> !it.isEmpty()).map(it -> "/" + it).collect(joining());
    String base = request.getBaseUri().getPath().replaceFirst("/$", "");
    return filled.endsWith(own) && (base + own).endsWith(filled);
  }

  /**
   * Takes out of the body what is to be ignored, and says what each bad member must be. The
   * document calls a Period a duration too, so P1M can be judged only once JSON-B has failed on it.
   */
  public Map<String, String> misfitsOf(JsonNode body, boolean allowPeriods) {
    Map<String, String> misfits = new TreeMap<>();
    boolean trimmed = false;
    for (Error error : schema == null ? List.<Error>of() : validate(body)) {
      NodePath place = error.getInstanceLocation();
      boolean period =
          error.getSchemaNode().asString("").equals("duration")
              && error.getInstanceNode().asString("").matches("P(\\d+[YMWD]){1,4}");
      if (error.getKeyword().equals("readOnly")) {
        trimmed |=
            body.at(place.getParent().toString()) instanceof ObjectNode owner
                && owner.remove(place.getName(-1)) != null;
      } else if (misfits.size() < MOST_REPORTED && !(period && allowPeriods)) {
        misfits.putIfAbsent(nameOf(place), "must be " + expected(error));
      }
    }
    return trimmed ? misfitsOf(body, allowPeriods) : misfits;
  }

  private List<Error> validate(JsonNode body) {
    return schema.validate(
        body, run -> run.executionConfig(it -> it.formatAssertionsEnabled(true).readOnly(true)));
  }

  /** False also where there are alternatives: a body can fit one, and be read as another. */
  public boolean isConclusive() {
    return schema != null && schema.getSchemaNode().findValue("anyOf") == null;
  }

  /** As in {@code authors[0].name}. */
  private static String nameOf(NodePath place) {
    String name = "";
    for (int i = 0; i < place.getNameCount(); i++) {
      Object step = place.getElement(i).equals("") ? "\"\"" : place.getElement(i);
      name += step instanceof Integer ? "[" + step + "]" : (i == 0 ? "" : ".") + step;
    }
    return name;
  }

  private String expected(Error error) {
    JsonNode rule =
        schema.getSchemaNode().at(error.getSchemaLocation().getFragment().getParent().toString());
    String type = rule.at("/type/0").asString("");
    String words = TYPES.getOrDefault(type, "a value");
    if (rule.has("enum")) {
      words = "one of " + rule.get("enum").valueStream().map(it -> it.asString("null")).toList();
    } else if (rule.has("format")) {
      String format = rule.get("format").asString();
      String example = rule.has("examples") ? ", such as " + rule.at("/examples/0") : "";
      words = ValueType.wordsFor(format).orElse(words + " in the format " + format + example);
    }
    return error.getEvaluationPath().contains("anyOf") ? words + ", in one of its forms" : words;
  }
}

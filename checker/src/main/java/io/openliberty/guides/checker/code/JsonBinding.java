package io.openliberty.guides.checker.code;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;

/** What is known of how the project turns objects into JSON. */
public final class JsonBinding {
  /** JSON-B's naming strategies, under the names that SmallRye OpenAPI also has for them. */
  private static final List<String> STRATEGIES =
      List.of(
          "LOWER_CASE_WITH_UNDERSCORES",
          "LOWER_CASE_WITH_DASHES",
          "UPPER_CAMEL_CASE",
          "UPPER_CAMEL_CASE_WITH_SPACES");

  private static final String CUSTOMIZERS =
      "setProperty|with(Adapters|Serializers|Deserializers|DateFormat|BinaryDataStrategy|StrictIJSON|PropertyVisibilityStrategy)";

  private static final List<String> JACKSON =
      List.of(
          "com.fasterxml.jackson.jaxrs",
          "com.fasterxml.jackson.jakarta.rs",
          "tools.jackson.jaxrs",
          "tools.jackson.jakarta.rs",
          "org.codehaus.jackson.jaxrs");

  private final Code code;
  private final boolean jsonb;
  private final boolean resolved;
  private final boolean wraps;
  private final List<String> handWritten;
  private final List<ClassFile> configurers;
  private @Nullable Boolean untouched;

  /** {@code otherProvider} tells that the server writes JSON with something else. */
  public JsonBinding(Code code, boolean otherProvider) {
    this.code = code;
    // A reader of every type says nothing of how responses are written.
    handWritten =
        Stream.concat(
                providedFor(code, "ws.rs.ext.MessageBodyWriter"),
                providedFor(code, "ws.rs.ext.MessageBodyReader")
                    .filter(it -> !it.equals("java.lang.Object")))
            .toList();
    jsonb =
        !otherProvider
            && !handWritten.contains("java.lang.Object")
            && providedFor(code, "ws.rs.ext.ContextResolver").noneMatch(it -> it.endsWith("Mapper"))
            && JACKSON.stream()
                .noneMatch(it -> code.libraries().has(it) || code.any(file -> file.uses(it)));
    String contexts = "ContainerResponseContext|WriterInterceptorContext";
    wraps = code.any(it -> it.calls(contexts, "setEntity(Stream)?|setOutputStream"));
    resolved =
        providedFor(code, "ws.rs.ext.ContextResolver").anyMatch(it -> it.endsWith("bind.Jsonb"));
    configurers =
        code.files().stream()
            .filter(file -> resolved && file.uses("json.bind.JsonbConfig"))
            .toList();
  }

  /** Whether nothing of the project's own or of its libraries' has a hand in the JSON. Slow. */
  public boolean isUncustomized() {
    if (untouched == null) {
      JsonBinding all = new JsonBinding(code.withLibraries(), !jsonb);
      untouched = all.jsonb && !all.resolved && !all.wraps;
    }
    return untouched;
  }

  /** The types for which the project has a provider of this kind. */
  private static Stream<String> providedFor(Code code, String provider) {
    return code.implementations(provider).stream()
        .map(type -> code.argumentsFor(type, provider))
        .map(types -> types.isEmpty() ? "java.lang.Object" : types.get(0).name().toString());
  }

  /** A response filter or an interceptor can put a method's result into something else. */
  public boolean mayWrapBodies() {
    return wraps;
  }

  public boolean isJsonb() {
    return jsonb;
  }

  /** Whether JSON-B does the work, and its defaults hold for everything but names. */
  public boolean usesDefaults() {
    return jsonb && configurers.stream().noneMatch(file -> file.calls("JsonbConfig", CUSTOMIZERS));
  }

  /** Whether the same holds for this class. */
  public boolean usesDefaultsFor(ClassInfo type) {
    return usesDefaults() && code.hierarchy(type).stream().noneMatch(this::isCustomized);
  }

  private boolean isCustomized(ClassInfo type) {
    return handWritten.contains(type.name().toString())
        || isCustomized(type.declaredAnnotations())
        || isCustomized(code.packageAnnotations(type));
  }

  public boolean isHandWritten(Type type) {
    return handWritten.contains(type.name().toString());
  }

  public static boolean isCustomized(Collection<AnnotationInstance> annotations) {
    return Annotations.any(
        annotations, ".*\\.Jsonb(Type(Adapter|Serializer|Deserializer)|Visibility|NumberFormat)");
  }

  /** The class that gives JSON-B a naming strategy. */
  public Optional<ClassFile> namingConfigurer() {
    return configurers.stream()
        .filter(
            it ->
                it.calls("JsonbConfig", "withPropertyNamingStrategy")
                    || it.mentions("jsonb.property-naming-strategy"))
        .filter(it -> !it.mentions("IDENTITY") && !it.mentions("CASE_INSENSITIVE"))
        .findFirst();
  }

  /** Empty if there is none, or if it is the project's own. */
  public Optional<String> strategy() {
    return namingConfigurer()
        .flatMap(file -> STRATEGIES.stream().filter(file::mentions).findFirst());
  }

  /** The property by which JSON-B tells the class's subtypes apart. Empty if there is none. */
  public String typeKey(ClassInfo type) {
    return code.inherited(type, "json.bind.annotation.JsonbTypeInfo")
        .map(it -> it.value("key") == null ? "@type" : Annotations.text(it, "key"))
        .orElse("");
  }

  /** The property's name in JSON. */
  public String name(Property property, Direction direction) {
    return property
        .jsonbName(direction)
        .or(() -> strategy().map(it -> rename(property.name(), it)))
        .orElse(property.name());
  }

  private static String rename(String name, String strategy) {
    String words = name.replaceAll("(?<=.)(?=\\p{Lu})", " ");
    return switch (strategy) {
      case "LOWER_CASE_WITH_UNDERSCORES" -> words.replace(' ', '_').toLowerCase(Locale.ROOT);
      case "LOWER_CASE_WITH_DASHES" -> words.replace(' ', '-').toLowerCase(Locale.ROOT);
      case "UPPER_CAMEL_CASE" -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
      default -> Character.toUpperCase(words.charAt(0)) + words.substring(1);
    };
  }
}

package com.example.request;

import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbVisibility;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.beans.Introspector;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a model's field, getter, setter and creator say about one property. */
final class Property {

  static final String NAMES = "JsonbProperty|(Query|Path|Header|Cookie|Form|Matrix)Param";
  private static final String NAMING = "mp.openapi.extensions.smallrye.property-naming-strategy";
  private static final Map<JavaType, Map<String, Property>> MODELS = new ConcurrentHashMap<>();

  String name;
  JavaType type;
  boolean required;
  boolean nullable;
  boolean readOnly;

  /** The declared type is null if JSON-B cannot set the source, such as a private field. */
  private Property(JavaType model, String javaName, AnnotatedElement source, Type declared) {
    String naming = ConfigProvider.getConfig().getOptionalValue(NAMING, String.class).orElse("");
    String joint = naming.endsWith("DASHES") ? "-" : "_";
    String words = javaName.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", joint).toLowerCase(Locale.ROOT);
    name = naming.startsWith("LOWER_CASE") ? words : javaName;
    Class<?> owner = model.raw();
    var all = Stream.concat(Stream.of(owner.getDeclaredFields()), Stream.of(owner.getMethods()));
    var members = all.filter(member -> key(member.getName()).equals(key(javaName))).toList();
    boolean ignored = members.stream().anyMatch(it -> it.isAnnotationPresent(JsonbTransient.class));
    type = model.resolve(ignored ? null : declared).adaptedBy(owner);
    members.forEach(this::add);
    add(source);
    Schema schema = owner.getAnnotation(Schema.class);
    required |= schema != null && Stream.of(schema.requiredProperties()).anyMatch(name::equals);
    required &= declared != null && !ignored;
  }

  /** A model's properties, by their keys. */
  static Map<String, Property> of(JavaType model) {
    return model.isModel() ? MODELS.computeIfAbsent(model, Property::find) : Map.of();
  }

  /** The same for a field isOpen, a method setOpen, and a creator's parameter "open". */
  static String key(String name) {
    return name.replaceAll("^(get|set|is)(?=\\p{Lu})|[-_]", "").toLowerCase(Locale.ROOT);
  }

  /** JSON-B prefers a creator to a setter, and a setter to a field. */
  private static Map<String, Property> find(JavaType model) {
    JavaType parent = model.resolve(model.raw().getGenericSuperclass());
    Map<String, Property> found = parent.isModel() ? find(parent) : new ConcurrentHashMap<>();
    boolean open = model.raw().isRecord() || model.raw().isAnnotationPresent(JsonbVisibility.class);
    var fields = Stream.of(model.raw().getDeclaredFields());
    for (var field : fields.filter(it -> !Modifier.isStatic(it.getModifiers())).toList()) {
      var type = open || Modifier.isPublic(field.getModifiers()) ? field.getGenericType() : null;
      found.put(key(field.getName()), new Property(model, field.getName(), field, type));
    }
    for (var it : model.raw().getDeclaredMethods()) {
      if (it.getName().startsWith("set") && it.getParameterCount() == 1 && !it.isBridge()) {
        String name = Introspector.decapitalize(it.getName().substring(3));
        found.put(key(name), new Property(model, name, it, it.getGenericParameterTypes()[0]));
      }
    }
    for (var creator : model.raw().getDeclaredConstructors()) {
      for (var part : creator.getParameters()) {
        String name = valueOf(part.getAnnotations(), NAMES, "");
        var type = name.isEmpty() ? null : part.getParameterizedType();
        found.put(key(name), new Property(model, name, part, type));
      }
    }
    return found;
  }

  private void add(AnnotatedElement member) {
    name = valueOf(member.getAnnotations(), NAMES, name);
    type = type.adaptedBy(member);
    for (Annotation annotation : member.getAnnotations()) {
      required |= annotation instanceof NotNull it && it.groups().length == 0;
      required |= annotation instanceof NotBlank it && it.groups().length == 0;
      required |= annotation instanceof NotEmpty it && it.groups().length == 0;
      required |= annotation instanceof Schema it && it.required();
      nullable |= annotation instanceof Schema it && it.nullable();
      readOnly |= annotation instanceof Schema it && it.readOnly();
    }
  }

  /** The value of the first annotation whose name matches, if it has one. */
  static String valueOf(Annotation[] annotations, String names, String otherwise) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType().getSimpleName().matches(names)) {
        try {
          String value = (String) annotation.annotationType().getMethod("value").invoke(annotation);
          return value.isEmpty() ? otherwise : value;
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return otherwise;
  }
}

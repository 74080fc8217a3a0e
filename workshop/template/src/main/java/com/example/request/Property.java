package com.example.request;

import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.beans.Introspector;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a model's field, getter and setter say about one property. */
final class Property {

  static final String NAMES = "JsonbProperty|(Query|Path|Header|Cookie|Form|Matrix)Param";
  private static final String NAMING = "mp.openapi.extensions.smallrye.property-naming-strategy";
  private static final Map<JavaType, Map<String, Property>> MODELS = new ConcurrentHashMap<>();
  private static final Property NONE = new Property("");

  String name;
  JavaType type = JavaType.ANY;
  boolean required;
  boolean nullable;
  boolean readOnly;
  private boolean settled; // A setter or an adapter has the last word on the type.

  Property(String javaName) {
    String naming = ConfigProvider.getConfig().getOptionalValue(NAMING, String.class).orElse("");
    String joint = naming.endsWith("DASHES") ? "-" : "_";
    String words = javaName.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", joint).toLowerCase(Locale.ROOT);
    name = naming.startsWith("LOWER_CASE") ? words : javaName;
  }

  /** A model's properties, by their names in Java. */
  static Map<String, Property> of(JavaType model) {
    return model.isModel() ? MODELS.computeIfAbsent(model, Property::find) : Map.of();
  }

  static Property named(String name, JavaType model) {
    return of(model).values().stream().filter(it -> it.name.equals(name)).findAny().orElse(NONE);
  }

  private static Map<String, Property> find(JavaType model) {
    Class<?> owner = model.raw();
    JavaType parent = model.resolve(owner.getGenericSuperclass());
    Map<String, Property> found = parent.isModel() ? find(parent) : new ConcurrentHashMap<>();
    for (var field : owner.getDeclaredFields()) {
      Property property = found.computeIfAbsent(field.getName(), Property::new);
      property.add(owner, field, model.resolve(field.getGenericType()));
      property.readOnly |= field.isAnnotationPresent(JsonbTransient.class);
    }
    for (var method : owner.getDeclaredMethods()) {
      var takes = method.getGenericParameterTypes();
      String accessor = takes.length == 0 ? "(get|is)\\p{Lu}.*" : "set\\p{Lu}.*";
      if (method.getName().matches(accessor) && !method.isBridge() && !owner.isRecord()) {
        String name = Introspector.decapitalize(method.getName().replaceFirst("get|set|is", ""));
        Property property = found.computeIfAbsent(name, Property::new);
        var declared = takes.length == 0 ? method.getGenericReturnType() : takes[0];
        property.add(owner, method, model.resolve(declared));
        property.settled |= takes.length == 1;
      }
    }
    return found;
  }

  private void add(Class<?> owner, AnnotatedElement member, JavaType declared) {
    name = valueOf(member.getAnnotations(), NAMES, name);
    for (Annotation annotation : member.getAnnotations()) {
      required |= annotation instanceof NotNull it && it.groups().length == 0;
      required |= annotation instanceof NotBlank it && it.groups().length == 0;
      required |= annotation instanceof NotEmpty it && it.groups().length == 0;
      required |= annotation instanceof Schema it && it.required();
      nullable |= annotation instanceof Schema it && it.nullable();
      readOnly |= annotation instanceof Schema it && it.readOnly();
    }
    Schema schema = owner.getAnnotation(Schema.class);
    required |= schema != null && List.of(schema.requiredProperties()).contains(name);
    boolean date = declared.raw().getName().matches("java.time.*|.*Date|.*Calendar");
    boolean number = declared.raw().isPrimitive() || Number.class.isAssignableFrom(declared.raw());
    var format = date ? JsonbDateFormat.class : JsonbNumberFormat.class;
    boolean formatted = member.isAnnotationPresent(format) || owner.isAnnotationPresent(format);
    JavaType read = formatted && (date || number) ? JavaType.ANY : declared.adaptedBy(member);
    type = settled && read.equals(declared) ? type : read;
    settled |= !read.equals(declared);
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

package io.openliberty.guides.checker.code;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * A property of a class as JSON-B sees it: a field, a getter and a setter of one name.
 *
 * @param annotations those of all three
 * @param sent whether JSON-B writes it
 * @param received whether JSON-B reads it
 */
public record Property(
    String name,
    Type type,
    AnnotationTarget declaration,
    List<AnnotationInstance> annotations,
    boolean sent,
    boolean received) {

  private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)(.+)");

  public static List<Property> of(Code code, Type type) {
    Map<String, List<Property>> parts = new LinkedHashMap<>();
    for (Code.Ancestor owner : code.hierarchy(type)) {
      Stream.concat(
              owner.info().fieldsInDeclarationOrder().stream()
                  .flatMap(it -> field(owner, it).stream()),
              owner.info().methods().stream().flatMap(it -> accessor(owner, it).stream()))
          .forEach(part -> parts.computeIfAbsent(part.name, any -> new ArrayList<>()).add(part));
    }
    return parts.values().stream().map(Property::join).toList();
  }

  private static Optional<Property> field(Code.Ancestor owner, FieldInfo field) {
    boolean open = Modifier.isPublic(field.flags()) || owner.info().isRecord();
    return Optional.of(
            new Property(
                field.name(), owner.resolve(field.type()), field, field.annotations(), open, open))
        .filter(any -> !Modifier.isStatic(field.flags()) && !field.isSynthetic());
  }

  private static Optional<Property> accessor(Code.Ancestor owner, MethodInfo method) {
    if (!Modifier.isPublic(method.flags())
        || Modifier.isStatic(method.flags())
        || method.isSynthetic()) {
      return Optional.empty();
    }
    Matcher parts = ACCESSOR.matcher(method.name());
    boolean component = owner.info().isRecord() && owner.info().field(method.name()) != null;
    if (!component && !parts.matches()) {
      return Optional.empty();
    }
    boolean setter = !component && parts.group(1).equals("set");
    if (method.parametersCount() != (setter ? 1 : 0)) {
      return Optional.empty();
    }
    String name = component ? method.name() : decapitalize(parts.group(2));
    Type type = owner.resolve(setter ? method.parameterType(0) : method.returnType());
    return Optional.of(new Property(name, type, method, method.annotations(), !setter, setter));
  }

  /** As JavaBeans does, which leaves URL alone. */
  private static String decapitalize(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static Property join(List<Property> parts) {
    List<AnnotationInstance> annotations =
        parts.stream().flatMap(it -> it.annotations.stream()).toList();
    // On a getter or a setter it holds for that direction alone.
    List<Property> skipped = parts.stream().filter(Property::isTransient).toList();
    boolean never = skipped.stream().anyMatch(it -> it.declaration instanceof FieldInfo);
    // A getter decides what is sent, whatever the field holds.
    Property typed =
        parts.stream()
            .filter(part -> part.sent && part.declaration instanceof MethodInfo)
            .findFirst()
            .orElse(parts.get(0));
    return new Property(
        typed.name,
        typed.type,
        parts.get(0).declaration,
        annotations,
        !never
            && parts.stream().anyMatch(Property::sent)
            && skipped.stream().noneMatch(Property::sent),
        !never
            && parts.stream().anyMatch(Property::received)
            && skipped.stream().noneMatch(Property::received));
  }

  private boolean isTransient() {
    return annotation("json.bind.annotation.JsonbTransient").isPresent()
        || (declaration instanceof FieldInfo field && Modifier.isTransient(field.flags()));
  }

  public Optional<AnnotationInstance> annotation(String annotation) {
    return Annotations.find(annotations, annotation);
  }

  private Optional<String> text(String annotation, String element) {
    return annotation(annotation)
        .map(it -> Annotations.text(it, element))
        .filter(it -> !it.isEmpty());
  }

  /** The name that JSON-B is told to use. */
  public Optional<String> jsonbName() {
    return text("json.bind.annotation.JsonbProperty", "value");
  }

  public Optional<String> schemaName() {
    return text("media.Schema", "name");
  }

  public Optional<String> jacksonName() {
    return text("com.fasterxml.jackson.annotation.JsonProperty", "value");
  }

  @Override
  public String toString() {
    return Code.simpleName(Code.classOf(declaration)) + "." + name;
  }
}

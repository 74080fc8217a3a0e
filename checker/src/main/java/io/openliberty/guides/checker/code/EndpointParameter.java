package io.openliberty.guides.checker.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;
import org.jboss.jandex.Type;

/**
 * A value that an endpoint takes from the request, wherever it is declared: as a parameter of the
 * method, or as a field or setter of a {@code @BeanParam} or of the resource.
 *
 * @param in query, path, header, cookie, matrix, form, bean or body
 * @param name empty for a bean and for the body
 * @param bean the {@code @BeanParam} that holds it
 */
public record EndpointParameter(
    String in,
    String name,
    Type type,
    AnnotationTarget declaration,
    TypeUse use,
    Optional<EndpointParameter> bean) {

  private static final Pattern SOURCE = Pattern.compile("ws\\.rs\\.(\\w+)Param");

  /** {@code declarations} are the method and those that it overrides or is overridden by. */
  static List<EndpointParameter> ofMethod(
      Code code, Code.Ancestor owner, MethodInfo method, List<MethodInfo> declarations) {
    List<EndpointParameter> found = new ArrayList<>();
    for (MethodParameterInfo parameter : method.parameters()) {
      List<AnnotationInstance> annotations = new ArrayList<>();
      List<Type> types = new ArrayList<>();
      for (MethodInfo declaration : declarations) {
        annotations.addAll(
            declaration.parameters().get(parameter.position()).declaredAnnotations());
        types.add(declaration.parameterType(parameter.position()));
      }
      TypeUse use = new TypeUse(annotations, types);
      Type type = owner.resolve(parameter.type());
      if (!Annotations.any(parameter.declaredAnnotations(), Endpoint.REST + "|.*Param")) {
        found.add(new EndpointParameter("body", "", type, parameter, use, Optional.empty()));
      }
      found.addAll(read(code, parameter, type, use, Optional.empty()));
    }
    return found;
  }

  /** The fields and setters of a resource or of a bean. */
  static List<EndpointParameter> ofClass(Code code, Type type, Optional<EndpointParameter> bean) {
    List<EndpointParameter> found = new ArrayList<>();
    for (Property property : Property.of(code, type)) {
      TypeUse use = new TypeUse(property.annotations(), property.validated().types());
      property.parts().forEach(part -> found.addAll(read(code, part, property.type(), use, bean)));
    }
    return found;
  }

  private static List<EndpointParameter> read(
      Code code,
      AnnotationTarget target,
      Type type,
      TypeUse use,
      Optional<EndpointParameter> bean) {
    List<EndpointParameter> found = new ArrayList<>();
    for (AnnotationInstance annotation : target.declaredAnnotations()) {
      Matcher source = SOURCE.matcher(Annotations.shortName(annotation.name()));
      if (source.matches()) {
        String in = source.group(1).toLowerCase(Locale.ROOT);
        String name = Annotations.text(annotation, "value");
        var parameter = new EndpointParameter(in, name, JsonTypes.unwrap(type), target, use, bean);
        found.add(parameter);
        if (in.equals("bean") && parameter.beans().noneMatch(outer -> outer.type.equals(type))) {
          found.addAll(ofClass(code, type, Optional.of(parameter)));
        }
      }
    }
    return found;
  }

  /** The beans around it, from the inside out. */
  public Stream<EndpointParameter> beans() {
    return bean.stream().flatMap(it -> Stream.concat(Stream.of(it), it.beans()));
  }

  public boolean hasType(String pattern) {
    return Annotations.shortName(itemType().name()).matches(pattern);
  }

  /** The type of each value, if it takes several. */
  public Type itemType() {
    return JsonTypes.content(type).orElse(type);
  }
}

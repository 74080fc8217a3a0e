package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.document.PathTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/** Works out the resource methods as Jakarta REST does: with inheritance and sub-resources. */
public final class EndpointFinder {
  public static final String PATH = "ws.rs.Path";

  public static final String REST_CLIENT =
      "org.eclipse.microprofile.rest.client.inject.RegisterRestClient";

  private static final Pattern HTTP_METHOD = Pattern.compile("ws\\.rs\\.[A-Z]+");

  private final Code code;
  private final List<Endpoint> endpoints = new ArrayList<>();

  private EndpointFinder(Code code) {
    this.code = code;
  }

  public static List<Endpoint> of(Code code) {
    EndpointFinder found = new EndpointFinder(code);
    for (ClassInfo type : code.classes()) {
      if (Code.isConcrete(type)) {
        code.hierarchy(type).stream()
            .filter(it -> !it.hasDeclaredAnnotation(REST_CLIENT))
            .flatMap(it -> Annotations.find(it, PATH).stream())
            .findFirst()
            .map(path -> new PathTemplate(Annotations.text(path, "value")))
            .ifPresent(path -> found.add(type, ClassType.create(type.name()), path, Set.of()));
      }
    }
    return found.endpoints;
  }

  private void add(ClassInfo resource, Type type, PathTemplate base, Set<MethodInfo> locators) {
    Map<String, List<MethodInfo>> methods = new LinkedHashMap<>();
    Map<ClassInfo, Code.Ancestor> owners = new HashMap<>();
    for (Code.Ancestor ancestor : code.hierarchy(type)) {
      owners.put(ancestor.info(), ancestor);
      for (MethodInfo method : ancestor.info().methodsInDeclarationOrder()) {
        if (!method.isSynthetic()) {
          List<DotName> types =
              method.parameterTypes().stream().map(it -> ancestor.resolve(it).name()).toList();
          methods.computeIfAbsent(method.name() + types, any -> new ArrayList<>()).add(method);
        }
      }
    }
    List<EndpointParameter> fields = EndpointParameter.ofClass(code, type, Optional.empty());
    for (List<MethodInfo> declarations : methods.values()) {
      // Liberty's document follows the topmost declaration that has an HTTP method.
      Optional<MethodInfo> annotated =
          declarations.stream()
              .filter(method -> httpMethod(method).isPresent())
              .reduce((lower, higher) -> higher)
              .or(() -> declarations.stream().filter(it -> Annotations.has(it, PATH)).findFirst());
      if (annotated.isPresent()) {
        MethodInfo method = annotated.get();
        Code.Ancestor owner = Objects.requireNonNull(owners.get(method.declaringClass()));
        String httpMethod = httpMethod(method).orElse(Endpoint.ANYTHING);
        Type result = owner.resolve(method.returnType());
        boolean located = !locators.isEmpty();
        List<EndpointParameter> parameters = new ArrayList<>(fields);
        parameters.addAll(EndpointParameter.ofMethod(code, owner, method, declarations));
        for (PathTemplate path : paths(base, declarations)) {
          var endpoint =
              new Endpoint(
                  httpMethod, path, resource, declarations, method, result, parameters, located);
          // A locator that leads back to itself serves paths of any length.
          if (httpMethod(method).isPresent() || locators.contains(method)) {
            endpoints.add(endpoint);
          } else {
            addLocated(endpoint, locators);
          }
        }
      }
    }
  }

  /** An override can have another path than the method that it overrides. */
  private static List<PathTemplate> paths(PathTemplate base, List<MethodInfo> declarations) {
    List<PathTemplate> paths =
        declarations.stream()
            .flatMap(method -> Annotations.find(method, PATH).stream())
            .map(path -> base.then(Annotations.text(path, "value")))
            .distinct()
            .toList();
    return paths.isEmpty() ? List.of(base) : paths;
  }

  private void addLocated(Endpoint locator, Set<MethodInfo> earlier) {
    Type located = locator.returnType();
    if (located.name().toString().equals("java.lang.Class")
        && !Code.argumentsOf(located).isEmpty()) {
      located = Code.argumentsOf(located).get(0);
    }
    String name = located.name().toString();
    if (code.find(name).isEmpty() || !code.implementations(name).isEmpty()) {
      endpoints.add(locator);
    }
    Set<MethodInfo> locators = new HashSet<>(earlier);
    locators.add(locator.method());
    add(locator.resource(), located, locator.path(), locators);
  }

  private Optional<String> httpMethod(MethodInfo method) {
    for (AnnotationInstance annotation : method.declaredAnnotations()) {
      String name = Annotations.shortName(annotation.name());
      if (HTTP_METHOD.matcher(name).matches()) {
        return Optional.of(annotation.name().withoutPackagePrefix());
      }
      Optional<AnnotationInstance> custom =
          code.own(name).flatMap(file -> Annotations.find(file.info(), "ws.rs.HttpMethod"));
      if (custom.isPresent()) {
        return Optional.of(Annotations.text(custom.get(), "value"));
      }
    }
    return Optional.empty();
  }
}

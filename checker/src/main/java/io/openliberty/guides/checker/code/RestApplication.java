package io.openliberty.guides.checker.code;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.War;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jboss.jandex.ClassInfo;

/**
 * A Jakarta REST application: a path, and the resources below it.
 *
 * @param type its class; web.xml can map one without
 * @param listed the resources that it names, or none if it takes all
 */
public record RestApplication(
    String path, Optional<ClassInfo> type, boolean inWebXml, Set<ClassInfo> listed) {
  public static final String WEB_XML = Project.WEBAPP + "WEB-INF/web.xml";

  private static final String APPLICATION = "ws.rs.core.Application";

  public static List<RestApplication> all(Code code, List<Endpoint> endpoints, War war) {
    List<RestApplication> found = new ArrayList<>();
    for (ClassInfo type : code.implementations(APPLICATION)) {
      Set<ClassInfo> listed = listed(code, type, endpoints);
      List<String> mapped = mappings(war, Pattern.quote(type.name().toString()));
      mapped.forEach(path -> found.add(new RestApplication(path, Optional.of(type), true, listed)));
      code.inherited(type, "ws.rs.ApplicationPath")
          .map(path -> PathTemplate.tidy(Annotations.text(path, "value")))
          .filter(path -> mapped.isEmpty())
          .ifPresent(
              path -> found.add(new RestApplication(path, Optional.of(type), false, listed)));
    }
    mappings(war, "(javax|jakarta)\\." + APPLICATION + "|.*IBMRestServlet").stream()
        .filter(path -> found.stream().noneMatch(other -> other.path.equals(path)))
        .forEach(path -> found.add(new RestApplication(path, Optional.empty(), true, Set.of())));
    return found;
  }

  /** The paths of the servlets that have such a name, class or parameter. */
  private static List<String> mappings(War war, String pattern) {
    Set<String> servlets =
        war.webXml("servlet")
            .filter(servlet -> servlet.texts("*").stream().anyMatch(text -> text.matches(pattern)))
            .flatMap(servlet -> servlet.texts("servlet-name").stream())
            .collect(toSet());
    return war.webXml("servlet-mapping")
        .filter(
            it ->
                it.texts("servlet-name").stream()
                    .anyMatch(name -> servlets.contains(name) || name.matches(pattern)))
        .flatMap(mapping -> mapping.texts("url-pattern").stream())
        .map(PathTemplate::tidy)
        .toList();
  }

  private static Set<ClassInfo> listed(Code code, ClassInfo type, List<Endpoint> endpoints) {
    List<ClassFile> classes =
        code.hierarchy(type).stream().flatMap(it -> code.own(it).stream()).toList();
    boolean lists =
        code.hierarchy(type).stream()
            .anyMatch(it -> it.method("getClasses") != null || it.method("getSingletons") != null);
    return endpoints.stream()
        .map(Endpoint::resource)
        .filter(it -> lists && classes.stream().anyMatch(file -> file.uses(it)))
        .collect(toSet());
  }

  public boolean serves(Endpoint endpoint) {
    return listed.isEmpty() || listed.contains(endpoint.resource());
  }

  public PathTemplate address(Endpoint endpoint) {
    return new PathTemplate(path).then(endpoint.path().text());
  }
}

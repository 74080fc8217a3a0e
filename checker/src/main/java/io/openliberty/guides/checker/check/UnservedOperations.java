package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.code.Routes;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.facts.Endpoints;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import io.openliberty.guides.checker.project.Project;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;

/** Operations that the document promises, and no code serves. */
public final class UnservedOperations {
  private static final Kind KIND =
      new Kind("unserved-operation", "recipes/static-file.adoc#base-path");
  private static final Kind IN_CODE = KIND.see("recipes/scanning.adoc#interfaces");

  private UnservedOperations() {}

  static String subject(Operation operation) {
    return "serving " + operation;
  }

  public static List<Finding> find(Facts facts) {
    Endpoints endpoints = facts.endpoints();
    List<Finding> findings = new ArrayList<>();
    List<Operation> suspects = new ArrayList<>();
    for (Operation operation : facts.document().operations()) {
      List<Route> routes = endpoints.routes(operation);
      if (routes.isEmpty()
          ? !endpoints.isCovered(operation) && mustBeOurs(facts, operation)
          : isTwin(facts, operation)) {
        suspects.add(operation);
      } else if (routes.size() == 1) {
        unreachable(facts, operation, routes.get(0)).ifPresent(findings::add);
      }
    }
    if (!suspects.isEmpty()) {
      Endpoints wider =
          new Endpoints(
              facts.document(),
              facts.code().withLibraries(),
              Facts.webXml(facts.project()),
              endpoints.contextRoots());
      suspects.stream()
          .filter(it -> isTwin(facts, it) || !wider.isCovered(it))
          .forEach(it -> findings.add(unserved(facts, it)));
    }
    return findings;
  }

  /** Such as {host} for {hostname}: the server answers, yet it merges with no annotated method. */
  private static boolean isTwin(Facts facts, Operation operation) {
    Endpoints endpoints = facts.endpoints();
    return !endpoints.isSpeltAlike(operation)
        && endpoints.routes(operation).stream()
            .flatMap(route -> endpoints.operations(route).stream())
            .anyMatch(endpoints::isSpeltAlike);
  }

  /** Whether no servlet, file, feature or other application could serve it. */
  private static boolean mustBeOurs(Facts facts, Operation operation) {
    String path = operation.path();
    boolean written =
        facts.staticFile().filter(file -> file.has(operation.node().pointer())).isPresent();
    boolean elsewhere =
        (facts.isShared() && !written)
            || operation.node().has("servers")
            || operation.pathItem().has("servers");
    boolean file =
        facts.project().below(Project.WEBAPP).stream()
            .anyMatch(it -> path.endsWith(it.substring(Project.WEBAPP.length() - 1)));

    return !elsewhere
        && !file
        && !path.matches(Facts.PLATFORM + "|.*/j_security_check")
        && servletPatterns(facts)
            .noneMatch(
                pattern ->
                    (path + "/").contains(PathTemplate.tidy(pattern.replace("*.", "")) + "/")
                        || (pattern.startsWith("*") && path.endsWith(pattern.substring(1))));
  }

  private static Stream<String> servletPatterns(Facts facts) {
    Stream<String> annotated =
        facts.code().classes().stream()
            .flatMap(
                type ->
                    Stream.of("servlet.annotation.WebServlet", "websocket.server.ServerEndpoint")
                        .flatMap(name -> Annotations.find(type, name).stream()))
            .flatMap(
                servlet ->
                    Stream.of("value", "urlPatterns").map(servlet::value).filter(Objects::nonNull))
            .flatMap(
                it ->
                    it.kind() == AnnotationValue.Kind.ARRAY
                        ? Stream.of(it.asStringArray())
                        : Stream.of(it.asString()));
    Stream<String> mapped =
        Facts.webXml(facts.project()).stream()
            .flatMap(root -> root.all("servlet-mapping").stream())
            .flatMap(it -> it.texts("url-pattern").stream());
    return Stream.concat(annotated, mapped)
        .filter(
            pattern ->
                facts.endpoints().applications().stream()
                    .noneMatch(it -> it.inWebXml() && it.path().equals(PathTemplate.tidy(pattern))))
        .map(pattern -> pattern.replaceFirst("\\{.*", ""));
  }

  private static Finding unserved(Facts facts, Operation operation) {
    Endpoints endpoints = facts.endpoints();
    String fix =
        endpoints.applications().stream()
            .flatMap(
                application ->
                    endpoints.routes().stream()
                        .filter(it -> it.verb().equals(operation.verb()))
                        .map(it -> application.address(it).plain()))
            .filter(
                path ->
                    path.endsWith(operation.path())
                        || Words.meant(operation.path(), List.of(path)).isPresent()
                        || new PathTemplate(path).shape().equals(endpoints.path(operation).shape()))
            .min(Comparator.comparingInt(path -> Words.distance(path, operation.path())))
            .map(path -> "Spell the path as the code does: " + path)
            .orElse(
                "Delete it, or write the resource method. Spell the path as the @Path annotations do.");
    Place place =
        facts
            .staticFile()
            .filter(file -> file.has(operation.node().pointer()))
            .map(file -> file.place(operation.pathItem().pointer()))
            .orElseGet(() -> facts.origins().of(operation.node().pointer(), operation.path()));
    return KIND.at(place, "The document promises " + operation + ", which no code serves.", fix)
        .about(subject(operation), operation.node().pointer(), operation.pathItem().pointer());
  }

  /** A method that Liberty's scanner takes for a resource method, and its Jakarta REST doesn't. */
  private static Optional<Finding> unreachable(Facts facts, Operation operation, Route route) {
    Code code = facts.code();
    String promise = "The document promises " + operation + ", which no code serves: ";
    List<RestApplication> applications = facts.endpoints().applications();
    boolean listed = applications.stream().anyMatch(it -> it.listed().contains(route.resource()));
    Finding finding = null;
    if (route.declarations().stream().noneMatch(it -> Modifier.isPublic(it.flags()))) {
      finding =
          IN_CODE.at(
              code.place(route.method()),
              promise + route + " is not public.",
              "Make the method public.");
    } else if (!applications.isEmpty()
        && applications.stream().noneMatch(it -> it.serves(route))
        && isNamedNowhere(code, route.resource())) {
      finding =
          IN_CODE.at(
              Place.all(
                  applications.stream()
                      .flatMap(it -> it.type().stream())
                      .map(code::place)
                      .toList()),
              promise + "the Application does not list " + Code.simpleName(route.resource()) + ".",
              "Add the class to getClasses(), or delete that method so that every resource is served.");
    } else if (!listed
        && hasPathOnInterfaceOnly(code, route.resource())
        && facts.log().hasFeature("restfulws-3\\.1")) {
      finding =
          IN_CODE.at(
              code.place(route.resource()),
              promise
                  + "only an interface of "
                  + Code.simpleName(route.resource())
                  + " has the @Path.",
              "Repeat the interface's @Path on the class.");
    }
    return Optional.ofNullable(finding).map(it -> it.about(subject(operation)));
  }

  private static boolean isNamedNowhere(Code code, ClassInfo resource) {
    return code.files().stream()
        .noneMatch(
            it ->
                !it.info().name().toString().startsWith(resource.name().toString())
                    && it.mentions(resource));
  }

  private static boolean hasPathOnInterfaceOnly(Code code, ClassInfo resource) {
    return code.lineage(resource).stream()
            .allMatch(it -> it.info().isInterface() || !Annotations.has(it.info(), Routes.PATH))
        && !code.own(resource).orElseThrow().contains("/ejb/")
        && isNamedNowhere(code, resource);
  }
}

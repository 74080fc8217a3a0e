package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.check.Subjects;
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
import org.jboss.jandex.MethodInfo;

/** Operations that the document promises, and no code serves. */
public final class UnservedOperations {

  private UnservedOperations() {}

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
              facts.deployment().war().webXml(),
              endpoints.contextRoots());
      suspects.stream()
          .filter(it -> isTwin(facts, it) || !wider.isCovered(it))
          .forEach(
              it ->
                  findings.add(
                      restClient(facts, it)
                          .orElseGet(() -> unserved(facts, it))
                          .about(Subjects.PATHS, Subjects.serving(it))
                          .shows(
                              Subjects.serving(it), it.node().pointer(), it.pathItem().pointer())));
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
        facts.deployment().war().webXml().stream()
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
    return Kind.UNSERVED_OPERATION
        .at(place, "The document promises " + operation + ", which no code serves.", fix)
        .see(fix.startsWith("Spell") ? "recipes/static-file.adoc#base-path" : "")
        .mistakeIf(isTwin(facts, operation) || isSure(facts, operation));
  }

  /** A proxy, or a filter that sees each request first, can serve any path. */
  private static boolean isSure(Facts facts, Operation operation) {
    Code code = facts.code().withLibraries();
    return facts.isAllSeen()
        && !facts.endpoints().isBehindProxy(operation)
        && Stream.of(
                "servlet.Filter", "servlet.http.HttpFilter", "servlet.ServletContainerInitializer")
            .allMatch(it -> code.implementations(it).isEmpty())
        && !code.any(
            it ->
                it.calls("ContainerRequestContext", "setRequestUri", "setMethod")
                    || it.calls("ServletContext", "addServlet"));
  }

  /**
   * Liberty takes a client's interface for a resource if a class implements it, or a setting names
   * it.
   */
  private static Optional<Finding> restClient(Facts facts, Operation operation) {
    Code code = facts.code();
    for (ClassInfo client : code.classes()) {
      String why =
          code.implementations(client.name().toString()).stream()
              .map(it -> it.name().withoutPackagePrefix() + " implements it")
              .findFirst()
              .orElse("the scan takes it in");
      PathTemplate base =
          new PathTemplate(
              Annotations.find(client, Routes.PATH)
                  .map(it -> Annotations.text(it, "value"))
                  .orElse(""));
      for (MethodInfo method :
          client.hasDeclaredAnnotation(Routes.REST_CLIENT)
              ? client.methods()
              : List.<MethodInfo>of()) {
        String path =
            base.then(
                    Annotations.find(method, Routes.PATH)
                        .map(it -> Annotations.text(it, "value"))
                        .orElse(""))
                .plain();
        if (Annotations.has(method, "ws.rs." + operation.verb())
            && !path.isEmpty()
            && operation.path().endsWith(path)
            && facts.staticFile().filter(it -> it.has(operation.node().pointer())).isEmpty()) {
          return Optional.of(
              Kind.UNSERVED_OPERATION
                  .at(
                      code.place(method),
                      "The document promises %s, which no code serves: Liberty documents this Rest Client because %s."
                          .formatted(operation, why),
                      "Put @Operation(hidden = true) on the client's methods.")
                  .see("recipes/scanning.adoc#rest-clients"));
        }
      }
    }
    return Optional.empty();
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
          Kind.UNSERVED_OPERATION.at(
              code.place(route.method()),
              promise + route + " is not public.",
              "Make the method public.");
    } else if (!applications.isEmpty()
        && applications.stream().noneMatch(it -> it.serves(route))
        && isNamedNowhere(code, route.resource())) {
      finding =
          Kind.UNSERVED_OPERATION.at(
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
          Kind.UNSERVED_OPERATION
              .at(
                  code.place(route.resource()),
                  promise
                      + "only an interface of "
                      + Code.simpleName(route.resource())
                      + " has the @Path.",
                  "Repeat the interface's @Path on the class.")
              .see("recipes/scanning.adoc#interfaces");
    }
    return Optional.ofNullable(finding)
        .map(it -> it.about(Subjects.serving(operation)).shows(Subjects.serving(operation)));
  }

  private static boolean isNamedNowhere(Code code, ClassInfo resource) {
    return code.files().stream()
        .noneMatch(
            it ->
                !it.info().name().toString().startsWith(resource.name().toString())
                    && it.uses(resource));
  }

  private static boolean hasPathOnInterfaceOnly(Code code, ClassInfo resource) {
    return code.lineage(resource).stream()
            .allMatch(it -> it.info().isInterface() || !Annotations.has(it.info(), Routes.PATH))
        && !code.own(resource).orElseThrow().uses("ejb.")
        && isNamedNowhere(code, resource);
  }
}

package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointFinder;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Spelling;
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

  public static List<Finding> find(RuleContext context) {
    EndpointIndex endpoints = context.endpoints();
    List<Finding> findings = new ArrayList<>();
    List<Operation> suspects = new ArrayList<>();
    for (Operation operation : context.document().operations()) {
      List<Endpoint> routes = endpoints.serving(operation);
      if (routes.isEmpty()
          ? !endpoints.isCovered(operation) && mustBeThisApplications(context, operation)
          : isTwin(context, operation)) {
        suspects.add(operation);
      } else if (routes.size() == 1) {
        unreachable(context, operation, routes.get(0)).ifPresent(findings::add);
      }
    }
    if (!suspects.isEmpty()) {
      EndpointIndex wider =
          new EndpointIndex(
              context.document(),
              context.code().withLibraries(),
              context.deployment().war().webXml(),
              endpoints.contextRoots());
      suspects.stream()
          .filter(it -> isTwin(context, it) || !wider.isCovered(it))
          .forEach(
              it ->
                  findings.add(
                      restClient(context, it)
                          .orElseGet(() -> unserved(context, it))
                          .about(Topics.PATHS, Topics.serving(it))
                          .suppresses(
                              Topics.serving(it), it.node().pointer(), it.pathItem().pointer())));
    }
    return findings;
  }

  /** Such as {host} for {hostname}: the server answers, yet it merges with no annotated method. */
  private static boolean isTwin(RuleContext context, Operation operation) {
    EndpointIndex endpoints = context.endpoints();
    return !endpoints.isSpeltAlike(operation)
        && endpoints.serving(operation).stream()
            .flatMap(endpoint -> endpoints.operations(endpoint).stream())
            .anyMatch(endpoints::isSpeltAlike);
  }

  /** Whether no servlet, file, feature or other application could serve it. */
  private static boolean mustBeThisApplications(RuleContext context, Operation operation) {
    String path = operation.path();
    boolean written =
        context.staticFile().filter(file -> file.has(operation.node().pointer())).isPresent();
    boolean elsewhere =
        (context.isShared() && !written)
            || operation.node().has("servers")
            || operation.pathItem().has("servers");
    boolean file =
        context.project().below(Project.WEBAPP).stream()
            .anyMatch(it -> path.endsWith(it.substring(Project.WEBAPP.length() - 1)));

    return !elsewhere
        && !file
        && !path.matches(RuleContext.PLATFORM + "|.*/j_security_check")
        && servletPatterns(context)
            .noneMatch(
                pattern ->
                    (path + "/").contains(PathTemplate.tidy(pattern.replace("*.", "")) + "/")
                        || (pattern.startsWith("*") && path.endsWith(pattern.substring(1))));
  }

  private static Stream<String> servletPatterns(RuleContext context) {
    Stream<String> annotated =
        context.code().classes().stream()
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
        context.deployment().war().webXml().stream()
            .flatMap(root -> root.all("servlet-mapping").stream())
            .flatMap(it -> it.texts("url-pattern").stream());
    return Stream.concat(annotated, mapped)
        .filter(
            pattern ->
                context.endpoints().applications().stream()
                    .noneMatch(it -> it.inWebXml() && it.path().equals(PathTemplate.tidy(pattern))))
        .map(pattern -> pattern.replaceFirst("\\{.*", ""));
  }

  private static Finding unserved(RuleContext context, Operation operation) {
    EndpointIndex endpoints = context.endpoints();
    String fix =
        endpoints.applications().stream()
            .flatMap(
                application ->
                    endpoints.all().stream()
                        .filter(it -> it.httpMethod().equals(operation.httpMethod()))
                        .map(it -> application.address(it).plain()))
            .filter(
                path ->
                    path.endsWith(operation.path())
                        || Spelling.closest(operation.path(), List.of(path)).isPresent()
                        || new PathTemplate(path).shape().equals(endpoints.path(operation).shape()))
            .min(Comparator.comparingInt(path -> Spelling.distance(path, operation.path())))
            .map(path -> "Spell the path as the code does: " + path)
            .orElse(
                "Delete it, or write the resource method. Spell the path as the @Path annotations do.");
    Place place =
        context
            .staticFile()
            .filter(file -> file.has(operation.node().pointer()))
            .map(file -> file.place(operation.pathItem().pointer()))
            .orElseGet(() -> context.origins().of(operation.node().pointer(), operation.path()));
    return Kind.UNSERVED_OPERATION
        .at(place, "The document promises " + operation + ", which no code serves.", fix)
        .see(fix.startsWith("Spell") ? "recipes/static-file.adoc#base-path" : "")
        .mistakeIf(isTwin(context, operation) || isSure(context, operation));
  }

  /** A proxy, or a filter that sees each request first, can serve any path. */
  private static boolean isSure(RuleContext context, Operation operation) {
    Code code = context.code().withLibraries();
    return context.seesAllClasses()
        && !context.endpoints().isBehindProxy(operation)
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
  private static Optional<Finding> restClient(RuleContext context, Operation operation) {
    Code code = context.code();
    for (ClassInfo client : code.classes()) {
      String why =
          code.implementations(client.name().toString()).stream()
              .map(it -> it.name().withoutPackagePrefix() + " implements it")
              .findFirst()
              .orElse("the scan takes it in");
      PathTemplate base =
          new PathTemplate(
              Annotations.find(client, EndpointFinder.PATH)
                  .map(it -> Annotations.text(it, "value"))
                  .orElse(""));
      for (MethodInfo method :
          client.hasDeclaredAnnotation(EndpointFinder.REST_CLIENT)
              ? client.methods()
              : List.<MethodInfo>of()) {
        String path =
            base.then(
                    Annotations.find(method, EndpointFinder.PATH)
                        .map(it -> Annotations.text(it, "value"))
                        .orElse(""))
                .plain();
        if (Annotations.has(method, "ws.rs." + operation.httpMethod())
            && !path.isEmpty()
            && operation.path().endsWith(path)
            && context.staticFile().filter(it -> it.has(operation.node().pointer())).isEmpty()) {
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
  private static Optional<Finding> unreachable(
      RuleContext context, Operation operation, Endpoint endpoint) {
    Code code = context.code();
    String promise = "The document promises " + operation + ", which no code serves: ";
    List<RestApplication> applications = context.endpoints().applications();
    boolean listed =
        applications.stream().anyMatch(it -> it.listed().contains(endpoint.resource()));
    Finding finding = null;
    if (endpoint.declarations().stream().noneMatch(it -> Modifier.isPublic(it.flags()))) {
      finding =
          Kind.UNSERVED_OPERATION.at(
              code.place(endpoint.method()),
              promise + endpoint + " is not public.",
              "Make the method public.");
    } else if (!applications.isEmpty()
        && applications.stream().noneMatch(it -> it.serves(endpoint))
        && isNamedNowhere(code, endpoint.resource())) {
      finding =
          Kind.UNSERVED_OPERATION.at(
              Place.all(
                  applications.stream()
                      .flatMap(it -> it.type().stream())
                      .map(code::place)
                      .toList()),
              promise
                  + "the Application does not list "
                  + Code.simpleName(endpoint.resource())
                  + ".",
              "Add the class to getClasses(), or delete that method so that every resource is served.");
    } else if (!listed
        && hasPathOnInterfaceOnly(code, endpoint.resource())
        && context.log().hasFeature("restfulws-3\\.1")) {
      finding =
          Kind.UNSERVED_OPERATION
              .at(
                  code.place(endpoint.resource()),
                  promise
                      + "only an interface of "
                      + Code.simpleName(endpoint.resource())
                      + " has the @Path.",
                  "Repeat the interface's @Path on the class.")
              .see("recipes/scanning.adoc#interfaces");
    }
    return Optional.ofNullable(finding)
        .map(it -> it.about(Topics.serving(operation)).suppresses(Topics.serving(operation)));
  }

  private static boolean isNamedNowhere(Code code, ClassInfo resource) {
    return code.files().stream()
        .noneMatch(
            it ->
                !it.info().name().toString().startsWith(resource.name().toString())
                    && it.uses(resource));
  }

  private static boolean hasPathOnInterfaceOnly(Code code, ClassInfo resource) {
    return code.hierarchy(resource).stream()
            .allMatch(
                it -> it.info().isInterface() || !Annotations.has(it.info(), EndpointFinder.PATH))
        && !code.own(resource).orElseThrow().uses("ejb.")
        && isNamedNowhere(code, resource);
  }
}

package io.openliberty.guides.checker.rule;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointFinder;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.project.Project;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;

@RuleInfo(
    name = "unserved-operation",
    level = Level.MISTAKE,
    otherLevelIf = "a proxy or servlet filter might serve it",
    summary = "No code serves a documented operation.",
    explanation =
        "Its path is misspelt, or Liberty documents a method that Jakarta REST doesn't publish.")
final class UnservedOperation extends Rule {

  private static final String SERVLET =
      "servlet.annotation.WebServlet|websocket.server.ServerEndpoint";
  private static final String HIDE = "Put @Operation(hidden = true) on the method.";

  @Override
  void check() {
    List<Operation> suspects = new ArrayList<>();
    for (Operation operation : document.operations()) {
      List<Endpoint> serving = endpoints.serving(operation);
      if (serving.isEmpty()
          ? !endpoints.isCovered(operation) && !mayBeServedElsewhere(operation)
          : isTwin(operation)) {
        suspects.add(operation);
      } else if (serving.size() == 1) {
        checkReachable(operation, serving.get(0));
      }
    }
    if (suspects.isEmpty()) {
      return;
    }

    var withLibraries =
        new EndpointIndex(
            document, code.withLibraries(), context.deployment().war(), endpoints.contextRoots());
    for (Operation operation : suspects) {
      if (isTwin(operation) || !withLibraries.isCovered(operation)) {
        restClientMethod(operation)
            .map(it -> reportRestClient(operation, it))
            .orElseGet(() -> reportUnknownPath(operation))
            .about(Topics.BASE_PATH, Topics.serving(operation))
            .suppresses(Topics.whole(operation));
      }
    }
  }

  /** Such as {host} for {hostname}: it is served, yet it merges with no annotated method. */
  private boolean isTwin(Operation operation) {
    return !endpoints.isSpeltAlike(operation)
        && endpoints.serving(operation).stream()
            .flatMap(it -> endpoints.operations(it).stream())
            .anyMatch(endpoints::isSpeltAlike);
  }

  /** Whether a servlet, file, feature or other application could serve it. */
  private boolean mayBeServedElsewhere(Operation operation) {
    String path = operation.path();
    return (context.isShared() && !context.isInStaticFile(operation.node()))
        || operation.node().has("servers")
        || operation.pathItem().has("servers")
        || path.matches(RuleContext.PLATFORM + "|.*/j_security_check")
        || project.below(Project.WEBAPP).stream()
            .anyMatch(it -> path.endsWith(it.substring(Project.WEBAPP.length() - 1)))
        || servletPatterns().stream().anyMatch(pattern -> mayMatch(pattern, path));
  }

  private static boolean mayMatch(String servletPattern, String path) {
    String fixed = PathTemplate.tidy(servletPattern.replace("*.", "").replaceFirst("\\{.*", ""));
    return (path + "/").contains(fixed + "/")
        || (servletPattern.startsWith("*") && path.endsWith(servletPattern.substring(1)));
  }

  private List<String> servletPatterns() {
    List<String> patterns = new ArrayList<>();
    for (ClassInfo type : code.classes()) {
      for (AnnotationInstance it : type.declaredAnnotations()) {
        if (Annotations.matches(it, SERVLET)) {
          Annotations.items(it, "value").forEach(url -> patterns.add(url.asString()));
          Annotations.items(it, "urlPatterns").forEach(url -> patterns.add(url.asString()));
        }
      }
    }
    context
        .deployment()
        .war()
        .webXml("servlet-mapping")
        .forEach(it -> patterns.addAll(it.texts("url-pattern")));
    for (RestApplication application : endpoints.applications()) {
      patterns.removeIf(
          it -> application.inWebXml() && application.path().equals(PathTemplate.tidy(it)));
    }
    return patterns;
  }

  private FindingDraft reportUnknownPath(Operation operation) {
    String path = operation.path();
    Optional<String> meant =
        endpoints.all().stream()
            .filter(it -> it.httpMethod().equals(operation.httpMethod()))
            .flatMap(endpoint -> endpoints.applications().stream().map(it -> it.address(endpoint)))
            .filter(
                it ->
                    it.plain().endsWith(path)
                        || Spelling.closest(path, List.of(it.plain())).isPresent()
                        || it.shape().equals(endpoints.path(operation).shape()))
            .map(PathTemplate::plain)
            .min(Comparator.comparingInt(it -> Spelling.distance(it, path)));
    Place place =
        context.isInStaticFile(operation.node())
            ? staticFile.orElseThrow().place(operation.pathItem().pointer())
            : origin(operation.node(), path);
    FindingDraft finding =
        report(place)
            .cause("The document promises %s, which no code serves.", operation)
            .fix(
                meant
                    .map(it -> "Spell the path as the code does: " + it)
                    .orElse("Delete it, or spell its path as the @Path annotations do."))
            .hintIf(!isTwin(operation) && mayBeRedirected(operation));
    return meant.isPresent()
        ? finding.recipe("recipes/static-file.adoc#base-path")
        : finding.orChangeService("Implement it: write the resource method.");
  }

  /** A proxy, or a filter that sees each request first, can serve any path. */
  private boolean mayBeRedirected(Operation operation) {
    Code all = code.withLibraries();
    return !context.seesAllClasses()
        || endpoints.isBehindProxy(operation)
        || Stream.of(
                "servlet.Filter", "servlet.http.HttpFilter", "servlet.ServletContainerInitializer")
            .anyMatch(it -> !all.implementations(it).isEmpty())
        || all.any(
            it ->
                it.calls("ContainerRequestContext", "setRequestUri|setMethod")
                    || it.calls("ServletContext", "addServlet"));
  }

  private Optional<MethodInfo> restClientMethod(Operation operation) {
    if (context.isInStaticFile(operation.node())) {
      return Optional.empty();
    }
    return code.classes().stream()
        .filter(it -> it.hasDeclaredAnnotation(EndpointFinder.REST_CLIENT))
        .flatMap(it -> it.methods().stream())
        .filter(it -> Annotations.has(it, "ws.rs." + operation.httpMethod()))
        .filter(it -> !ownPath(it).isEmpty() && operation.path().endsWith(ownPath(it)))
        .findFirst();
  }

  private static String ownPath(MethodInfo method) {
    return new PathTemplate(pathOf(method.declaringClass())).then(pathOf(method)).plain();
  }

  private static String pathOf(AnnotationTarget target) {
    return Annotations.text(target.declaredAnnotations(), EndpointFinder.PATH, "value").orElse("");
  }

  private FindingDraft reportRestClient(Operation operation, MethodInfo method) {
    String why =
        code.implementations(method.declaringClass().name().toString()).stream()
            .map(it -> it.name().withoutPackagePrefix() + " implements it")
            .findFirst()
            .orElse("the scan takes it in");
    return reportBecause(
            code.place(method), operation, "Liberty documents this Rest Client because " + why)
        .fix("Put @Operation(hidden = true) on the client's methods.")
        .recipe("recipes/scanning.adoc#rest-clients");
  }

  /** A method that Liberty's scanner takes for a resource method, and its Jakarta REST doesn't. */
  private void checkReachable(Operation operation, Endpoint endpoint) {
    List<RestApplication> applications = endpoints.applications();
    ClassInfo resource = endpoint.resource();
    String name = Code.simpleName(resource);
    if (endpoint.declarations().stream().noneMatch(it -> Modifier.isPublic(it.flags()))) {
      reportBecause(code.place(endpoint.method()), operation, endpoint + " is not public")
          .fix(HIDE)
          .orChangeService("Make the method public, which opens the endpoint.");
    } else if (!applications.isEmpty()
        && applications.stream().noneMatch(it -> it.serves(endpoint))
        && !mayBeRegistered(resource)) {
      reportBecause(
              Place.all(endpoints.applicationClasses().stream().map(code::place).toList()),
              operation,
              "the Application does not list " + name)
          .fix("Add %s to mp.openapi.scan.exclude.classes.", resource.name())
          .orChangeService("Add the class to getClasses(), which opens its endpoints.");
    } else if (applications.stream().noneMatch(it -> it.listed().contains(resource))) {
      checkInterfacePath(operation, endpoint);
    }
  }

  private void checkInterfacePath(Operation operation, Endpoint endpoint) {
    ClassInfo resource = endpoint.resource();
    // Classes come before interfaces in a hierarchy.
    ClassInfo api = code.inherited(resource, EndpointFinder.PATH).orElseThrow().target().asClass();
    if (!api.isInterface()
        || !log.hasFeature("restfulws-3\\.1")
        || code.own(resource).orElseThrow().uses("ejb.")
        || mayBeRegistered(resource)) {
      return;
    }
    if (endpoints.all().stream()
        .anyMatch(it -> it.isLocated() && it.method().equals(endpoint.method()))) {
      reportBecause(code.place(api), operation, "a sub-resource's own @Path is ignored")
          .fix("Take the @Path off the interface.")
          .showsAt(code.place(resource));
    } else {
      reportBecause(code.place(resource), operation, "only an interface has the @Path")
          .fix(HIDE)
          .orChangeService("Repeat the interface's @Path on the class, which opens its endpoints.")
          .recipe("recipes/scanning.adoc#interfaces");
    }
  }

  /** Any class that names it could hand it to the Application, but a resource does not. */
  private boolean mayBeRegistered(ClassInfo resource) {
    Set<ClassInfo> resources = endpoints.all().stream().map(Endpoint::resource).collect(toSet());
    return code.files().stream()
        .filter(it -> !it.info().name().toString().startsWith(resource.name().toString()))
        .anyMatch(it -> !resources.contains(it.info()) && it.uses(resource));
  }

  private FindingDraft reportBecause(Place place, Operation operation, String why) {
    return report(place)
        .cause("The document promises %s, which no code serves: %s.", operation, why)
        .about(Topics.serving(operation))
        .suppresses(Topics.serving(operation));
  }
}

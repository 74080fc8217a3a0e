package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Compilation;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.ReturnedResponses;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.project.Archives;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import io.openliberty.guides.checker.project.War;
import io.openliberty.guides.checker.server.Deployment;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.ClassInfo;

/**
 * Everything that was read of one application, for the rules to check.
 *
 * @param log all of it, since the server's launch
 * @param current what the log says about the application as it runs now
 */
public record RuleContext(
    Project project,
    Code code,
    ServerConfig config,
    Settings settings,
    Optional<StaticFile> staticFile,
    ServerLog log,
    ServerLog current,
    Deployment deployment,
    Document document,
    EndpointIndex endpoints,
    Map<Endpoint, ReturnedResponses> returned,
    JsonBinding binding,
    Bodies bodies,
    Compilation failedBuild,
    Calls calls) {

  /** The context roots of Liberty's own web applications. */
  public static final String PLATFORM =
      "/(openapi|health|metrics|jwt|ibm|oidc|oauth2|oidcclient|adminCenter|IBMJMX\\w*)(/.*)?";

  /** Reads the deployed application. Its archives must stay open while the rules run. */
  public static RuleContext read(
      Project project,
      ServerLog log,
      Document document,
      Compilation failedBuild,
      Archives archives) {
    ServerConfig config = ServerConfig.read(project, log);
    Deployment deployment = Deployment.read(project, config, log, archives);
    War war = deployment.war();
    Code code = Code.read(project, war);
    EndpointIndex endpoints = new EndpointIndex(document, code, war, contextRoots(config, log));
    Map<Endpoint, ReturnedResponses> returned =
        ReturnedResponses.of(code, endpoints.pairs().values());
    // That feature has Jackson built in.
    JsonBinding binding = new JsonBinding(code, log.hasFeature("jaxrs-2\\.0"));
    return new RuleContext(
        project,
        code,
        config,
        Settings.read(project, war, config.settings()),
        StaticFile.read(project, war),
        log,
        deployment.current(log),
        deployment,
        document,
        endpoints,
        returned,
        binding,
        new Bodies(document, code, binding, endpoints, returned::get),
        failedBuild,
        new Calls());
  }

  private static List<String> contextRoots(ServerConfig config, ServerLog log) {
    String documentPath = config.documentPath(log);
    List<String> uiPaths =
        config.all("mpOpenAPI").stream()
            .map(it -> PathTemplate.tidy(config.value(it, "uiPath")))
            .toList();
    return log.addresses().stream()
        .map(address -> PathTemplate.tidy(address.getPath()))
        .filter(root -> !root.matches(PLATFORM) && !(root + "/").startsWith(documentPath + "/"))
        .filter(root -> root.isEmpty() || !uiPaths.contains(root))
        .distinct()
        .toList();
  }

  public Scanning scanning() {
    return new Scanning(settings);
  }

  public Validation validation() {
    return new Validation(code, document);
  }

  public ReturnedResponses returned(Endpoint endpoint) {
    return returned.getOrDefault(endpoint, ReturnedResponses.UNKNOWN);
  }

  /** The note on methods whose responses the code doesn't show in full. */
  public List<String> untracedNote() {
    List<Endpoint> untraced =
        endpoints.pairs().values().stream()
            .filter(it -> it.returnsResponse() && !returned(it).complete())
            .toList();
    String note = "Not checked, since the code doesn't show them: the statuses of ";
    return untraced.isEmpty() ? List.of() : List.of(note + Text.firstFew(untraced));
  }

  /** Liberty's message that it gave up on the document. */
  public Optional<ServerLog.Message> documentFailure() {
    return current.last("CWWKO16(5[789]|61)E");
  }

  /** Whether Liberty made no document, or left out all the endpoints. */
  public boolean isEmpty() {
    return !document.root().exists()
        || documentFailure().isPresent()
        || current.failure().isPresent()
        || lacksOperations();
  }

  public boolean lacksOperations() {
    return document.operations().isEmpty()
        && !endpoints.all().stream().allMatch(Endpoint::isHidden);
  }

  /** Liberty says only once that it documents one application, and a reload can change which. */
  public boolean isDisplaced() {
    return log.last("CWWKO1663I").isPresent()
        && !document.operations().isEmpty()
        && !endpoints.all().isEmpty()
        && endpoints.pairs().isEmpty()
        && endpoints.withoutPrefix().isEmpty();
  }

  public boolean hasOwnDocument() {
    return !isEmpty() && !isDisplaced();
  }

  /** Whether every class that takes part in a request is known. */
  public boolean seesAllClasses() {
    return deployment.own().isPresent() && !deployment.hasSharedLibraries();
  }

  /** The filter and the model reader that the settings name, if they are the project's classes. */
  public List<Place> filterAndReader() {
    return Stream.of(OASConfig.FILTER, OASConfig.MODEL_READER)
        .flatMap(key -> settings.known(key).flatMap(it -> code.own(it.value())).stream())
        .map(it -> code.place(it.info()))
        .toList();
  }

  /** Whether the document can also hold the operations of other applications. */
  public boolean isShared() {
    return endpoints.contextRoots().size() > 1;
  }

  public boolean validatesBeans() {
    return log.hasFeature("(bean)?validation-.*");
  }

  public boolean enforcesRoles() {
    return log.hasFeature("(appsecurity|mpjwt)-.*");
  }

  /** The resources, the applications, and the classes of bodies. */
  public Set<ClassInfo> documentedClasses() {
    Set<ClassInfo> classes = new LinkedHashSet<>();
    for (Endpoint endpoint : endpoints.all()) {
      classes.add(endpoint.resource());
      endpoint.declarations().forEach(it -> classes.add(it.declaringClass()));
    }
    classes.addAll(endpoints.applicationClasses());
    bodies.models().forEach(model -> classes.add(model.type()));
    return classes;
  }

  public boolean isInStaticFile(Node part) {
    return staticFile.isPresent() && staticFile.get().has(part.pointer());
  }

  public Place serverXml() {
    return Place.of(project.sourceOf(Path.of("server.xml")));
  }
}

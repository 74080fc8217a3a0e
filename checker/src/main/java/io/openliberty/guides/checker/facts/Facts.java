package io.openliberty.guides.checker.facts;

import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import io.openliberty.guides.checker.project.Xml;
import io.openliberty.guides.checker.server.Deployment;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;

/**
 * Everything that was read.
 *
 * @param log all of it, since the server's launch
 * @param current what the log says about the application as it runs now
 */
public record Facts(
    Project project,
    Code code,
    Settings settings,
    Optional<StaticFile> staticFile,
    ServerLog log,
    ServerLog current,
    Deployment deployment,
    Document document,
    Endpoints endpoints,
    JsonBinding binding,
    Bodies bodies) {

  /** The context roots of Liberty's own web applications. */
  public static final String PLATFORM =
      "/(openapi|health|metrics|jwt|ibm|oidc|oauth2|oidcclient|adminCenter|IBMJMX\\w*)(/.*)?";

  public static Facts of(
      Project project,
      Code code,
      ServerConfig config,
      ServerLog log,
      Deployment deployment,
      Document document) {
    String documentPath = config.documentPath(log);
    List<String> contextRoots =
        log.addresses().stream()
            .map(address -> PathTemplate.tidy(address.getPath()))
            .filter(root -> !root.matches(PLATFORM) && !(root + "/").startsWith(documentPath + "/"))
            .filter(
                root ->
                    config.all("mpOpenAPI").stream()
                        .noneMatch(
                            it ->
                                !root.isEmpty()
                                    && PathTemplate.tidy(config.value(it, "uiPath")).equals(root)))
            .distinct()
            .toList();
    Endpoints endpoints = new Endpoints(document, code, webXml(project), contextRoots);
    // That feature has Jackson built in.
    boolean jackson =
        log.hasFeature("jaxrs-2\\.0")
            || project.text("pom.xml").matches("(?s).*jackson-(jaxrs|jakarta-rs).*");
    JsonBinding binding = new JsonBinding(code, jackson);
    return new Facts(
        project,
        code,
        Settings.read(project, config.settings()),
        StaticFile.read(project),
        log,
        deployment.current(log),
        deployment,
        document,
        endpoints,
        binding,
        new Bodies(document, code, binding, endpoints));
  }

  public static Optional<Xml> webXml(Project project) {
    return Xml.read(project.path(RestApplication.WEB_XML));
  }

  public Scanning scanning() {
    return new Scanning(settings);
  }

  public Origins origins() {
    return new Origins(this);
  }

  /** The filter or model reader that this setting names, if it is one of the project's classes. */
  public Optional<ClassFile> hook(String key) {
    return settings.known(key).flatMap(setting -> code.own(setting.value()));
  }

  public List<ClassFile> hooks() {
    return Stream.of(OASConfig.FILTER, OASConfig.MODEL_READER)
        .flatMap(key -> hook(key).stream())
        .toList();
  }

  /** Whether a filter may have changed anything, even one that is set where it cannot be seen. */
  public boolean mayBeFiltered() {
    return settings.get(OASConfig.FILTER).isPresent() || code.anyContains("openapi/OASFilter");
  }

  /** Whether the document can also hold the operations of other applications. */
  public boolean isShared() {
    return endpoints.contextRoots().size() > 1;
  }

  public Place serverXml() {
    return Place.of(project.sourceOf(Path.of("server.xml")));
  }
}

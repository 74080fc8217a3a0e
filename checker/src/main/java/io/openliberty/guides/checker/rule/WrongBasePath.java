package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.server.Server;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "wrong-base-path",
    level = Level.MISTAKE,
    summary = "The servers and the paths don't combine into the real URLs.",
    explanation = "Every request from Swagger UI then gets a 404.",
    recipe = "recipes/static-file.adoc#base-path")
final class WrongBasePath extends OperationRule {

  @Override
  void check() {
    checkWildcard();
    if (findings.isEmpty()) {
      checkApplicationPath();
    }
    super.check();
  }

  private void checkWildcard() {
    Optional<Operation> starred =
        document.operations().stream().filter(it -> (it.path() + "/").contains("/*/")).findFirst();
    for (ClassInfo type : code.classes()) {
      String path =
          Annotations.text(type.declaredAnnotations(), "ws.rs.ApplicationPath", "value").orElse("");
      if (starred.isPresent() && path.endsWith("*")) {
        report(type)
            .cause(
                "Liberty takes the * of @ApplicationPath literally, so the document has paths such as %s.",
                starred.get().path())
            .fix("Take the * out.")
            .recipe("")
            .suppresses(Topics.BASE_PATH)
            .suppresses(Topics.unfinishedOperations(context));
      }
    }
  }

  private void checkApplicationPath() {
    List<Operation> bare = endpoints.withoutPrefix();
    boolean general = endpoints.pairs().keySet().stream().noneMatch(it -> it.responses().exists());
    if (bare.isEmpty() || !general || endpoints.applications().isEmpty() || context.isShared()) {
      return;
    }
    RestApplication application = endpoints.applications().get(0);
    String cause =
        "The document's paths, such as %s, lack the application's path %s."
            .formatted(bare.get(0).path(), application.path());
    Place place = origin(bare.get(0).pathItem());
    String fix = "Start each path with it, or end the URL in servers with it.";
    if (application.inWebXml() && scanning.turnedOff().isEmpty()) {
      place = project.place(RestApplication.WEB_XML, application.path());
      cause += " Liberty does not take it from web.xml.";
      fix =
          application.type().isPresent()
              ? "Give the Application class @ApplicationPath(%s) as well, or end the URL in servers with that path."
              : "End the URL in servers with %1$s. A class that extends Application and has @ApplicationPath(%1$s) can replace the mapping instead, but that can change what clients send or receive.";
    }
    report(place)
        .cause(cause)
        .fix(fix, quote(application.path()))
        .about(Topics.BASE_PATH)
        .suppresses(bare.stream().map(Topics::serving).toList());
  }

  /** Only a URL of this very server is checked, since a proxy may add or strip anything. */
  @Override
  void check(Operation operation, Endpoint endpoint) {
    List<String> urls = document.servers(operation).stream().filter(this::isThisServer).toList();
    if (urls.isEmpty() || endpoints.contextRoots().size() != 1 || !findings.isEmpty()) {
      return;
    }
    Optional<String> target = endpoints.target(operation);
    String path = endpoints.path(operation).text();
    if (target.isPresent()
        && urls.stream()
            .noneMatch(url -> (EndpointIndex.basePath(url) + path).equals(target.get()))) {
      String url = urls.get(0);
      String host = url.replaceFirst("(?<=[^/:])/.*", "");
      String base = target.get().substring(0, Math.max(0, target.get().length() - path.length()));
      Optional<Place> setting = settings.get(OASConfig.SERVERS).map(Setting::place);
      report(setting.orElseGet(() -> origin(document.root().get("servers"), url)))
          .cause(
              "The document sends clients to %s, but the code serves %s.",
              host + EndpointIndex.basePath(url) + path, target.get())
          .fix("Make the URL in servers %s%s", host, base);
    }
  }

  private boolean isThisServer(String url) {
    return Server.address(url)
        .filter(it -> Server.isLoopback(it) && log.listensOn(Server.port(it)))
        .isPresent();
  }
}

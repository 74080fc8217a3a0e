package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Endpoints;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.server.Server;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;

/** The server's URL and the paths don't add up to the addresses that the code serves. */
public final class BasePath {

  private BasePath() {}

  public static List<Finding> find(Facts facts) {
    return Stream.concat(applicationPath(facts).stream(), serverUrl(facts).stream()).toList();
  }

  private static Optional<Finding> applicationPath(Facts facts) {
    Endpoints endpoints = facts.endpoints();
    List<Operation> bare = endpoints.withoutPrefix();
    boolean general =
        endpoints.pairs().keySet().stream().noneMatch(it -> it.node().has("responses"));
    if (bare.isEmpty() || !general || endpoints.applications().isEmpty() || facts.isShared()) {
      return Optional.empty();
    }
    RestApplication application = endpoints.applications().get(0);
    String cause =
        "The document's paths, such as %s, lack the application's path %s."
            .formatted(bare.get(0).path(), application.path());
    Finding finding =
        application.inWebXml() && facts.scanning().turnedOff().isEmpty()
            ? Kind.WRONG_BASE_PATH.at(
                facts.project().place(RestApplication.WEB_XML, application.path()),
                cause + " Liberty does not take it from web.xml.",
                (application.type().isPresent()
                            ? "Give the Application class @ApplicationPath(\"%s\") as well"
                            : "Replace that mapping with a class that extends Application and has @ApplicationPath(\"%s\")")
                        .formatted(application.path())
                    + ", or end the URL in servers with that path.")
            : Kind.WRONG_BASE_PATH.at(
                facts.origins().of(bare.get(0).pathItem().pointer()),
                cause,
                "Start each path with it, or end the URL in servers with it.");
    return Optional.of(
        finding.about(Subjects.PATHS).shows(bare.stream().map(Subjects::serving).toList()));
  }

  /** Only a URL of this very server is judged, since a proxy may add or strip anything. */
  private static Optional<Finding> serverUrl(Facts facts) {
    Endpoints endpoints = facts.endpoints();
    for (Operation operation : endpoints.pairs().keySet()) {
      Optional<String> target =
          endpoints.target(operation).filter(any -> endpoints.contextRoots().size() == 1);
      List<String> own =
          facts.document().servers(operation).stream()
              .filter(
                  url ->
                      Server.address(url)
                          .filter(
                              it -> Server.isLoopback(it) && facts.log().listensOn(Server.port(it)))
                          .isPresent())
              .toList();
      String path = endpoints.path(operation).text();
      if (target.isPresent()
          && !own.isEmpty()
          && own.stream().noneMatch(url -> (Endpoints.basePath(url) + path).equals(target.get()))) {
        String url = own.get(0);
        String origin = url.replaceFirst("(?<=[^/:])/.*", "");
        String base = target.get().substring(0, Math.max(0, target.get().length() - path.length()));
        Place place =
            facts
                .settings()
                .get(OASConfig.SERVERS)
                .map(Setting::place)
                .orElseGet(() -> facts.origins().of("/servers", url));
        return Optional.of(
            Kind.WRONG_BASE_PATH.at(
                place,
                "The document sends clients to %s, but the code serves %s."
                    .formatted(origin + Endpoints.basePath(url) + path, target.get()),
                "Make the URL in servers " + origin + base));
      }
    }
    return Optional.empty();
  }
}

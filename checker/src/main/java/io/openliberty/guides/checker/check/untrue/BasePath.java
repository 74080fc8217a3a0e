package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Operation;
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

  public static List<Finding> find(RuleContext context) {
    return Stream.concat(applicationPath(context).stream(), serverUrl(context).stream()).toList();
  }

  private static Optional<Finding> applicationPath(RuleContext context) {
    EndpointIndex endpoints = context.endpoints();
    List<Operation> bare = endpoints.withoutPrefix();
    boolean general =
        endpoints.pairs().keySet().stream().noneMatch(it -> it.node().has("responses"));
    if (bare.isEmpty() || !general || endpoints.applications().isEmpty() || context.isShared()) {
      return Optional.empty();
    }
    RestApplication application = endpoints.applications().get(0);
    String cause =
        "The document's paths, such as %s, lack the application's path %s."
            .formatted(bare.get(0).path(), application.path());
    Finding finding =
        application.inWebXml() && context.scanning().turnedOff().isEmpty()
            ? Kind.WRONG_BASE_PATH.at(
                context.project().place(RestApplication.WEB_XML, application.path()),
                cause + " Liberty does not take it from web.xml.",
                (application.type().isPresent()
                            ? "Give the Application class @ApplicationPath(\"%s\") as well"
                            : "Replace that mapping with a class that extends Application and has @ApplicationPath(\"%s\")")
                        .formatted(application.path())
                    + ", or end the URL in servers with that path.")
            : Kind.WRONG_BASE_PATH.at(
                context.origins().of(bare.get(0).pathItem().pointer()),
                cause,
                "Start each path with it, or end the URL in servers with it.");
    return Optional.of(
        finding.about(Topics.PATHS).suppresses(bare.stream().map(Topics::serving).toList()));
  }

  /** Only a URL of this very server is judged, since a proxy may add or strip anything. */
  private static Optional<Finding> serverUrl(RuleContext context) {
    EndpointIndex endpoints = context.endpoints();
    for (Operation operation : endpoints.pairs().keySet()) {
      Optional<String> target =
          endpoints.target(operation).filter(any -> endpoints.contextRoots().size() == 1);
      List<String> own =
          context.document().servers(operation).stream()
              .filter(
                  url ->
                      Server.address(url)
                          .filter(
                              it ->
                                  Server.isLoopback(it) && context.log().listensOn(Server.port(it)))
                          .isPresent())
              .toList();
      String path = endpoints.path(operation).text();
      if (target.isPresent()
          && !own.isEmpty()
          && own.stream()
              .noneMatch(url -> (EndpointIndex.basePath(url) + path).equals(target.get()))) {
        String url = own.get(0);
        String origin = url.replaceFirst("(?<=[^/:])/.*", "");
        String base = target.get().substring(0, Math.max(0, target.get().length() - path.length()));
        Place place =
            context
                .settings()
                .get(OASConfig.SERVERS)
                .map(Setting::place)
                .orElseGet(() -> context.origins().of("/servers", url));
        return Optional.of(
            Kind.WRONG_BASE_PATH.at(
                place,
                "The document sends clients to %s, but the code serves %s."
                    .formatted(origin + EndpointIndex.basePath(url) + path, target.get()),
                "Make the URL in servers " + origin + base));
      }
    }
    return Optional.empty();
  }
}

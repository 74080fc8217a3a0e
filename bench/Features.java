import io.openliberty.guides.testing.Liberty;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What each Liberty feature costs a route that does nothing, and so shows the cost alone. */
final class Features {
  private static final String METRICS =
      features("mpMetrics-5.1") + "<mpMetrics authentication='false'/>";

  static void measure() throws Exception {
    Path folder = Liberty.newFolder("features");
    Path war = folder.resolve("plain.war");
    try (FileSystem zip = FileSystems.newFileSystem(war, Map.of("create", "true"))) {
      Path classes = Files.createDirectories(zip.getPath("WEB-INF/classes"));
      for (String name : List.of("PlainRoute.class", "PlainRoute$App.class")) {
        Files.copy(Path.of("target/bench", name), classes.resolve(name));
      }
    }
    for (String addition :
        List.of(
            "",
            features("mpTelemetry-2.1"),
            METRICS,
            METRICS + "<monitor filter='JVM,ThreadPool'/>",
            "<executor coreThreads='304'/>")) {
      System.out.println("REST, JSON-B and CDI " + addition);
      Path serverXml =
          Files.writeString(
              folder.resolve("server.xml"),
              """
              <server>%s%s
                <httpEndpoint id='defaultHttpEndpoint' httpPort='${http.port}' httpsPort='-1'/>
                <webApplication location='plain.war' contextRoot='/'/>
              </server>"""
                  .formatted(features("restfulWS-3.1", "jsonb-3.0", "cdi-4.0"), addition));
      try (Liberty server =
          Liberty.launch("features", serverXml, war, Benchmark.FULL_SPEED).ready()) {
        Throughput.measure(List.of(server.url() + "/plain/route"));
      }
    }
  }

  private static String features(String... names) {
    return "<featureManager><feature>"
        + String.join("</feature><feature>", names)
        + "</feature></featureManager>";
  }
}

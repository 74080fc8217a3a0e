package io.openliberty.guides.checker.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.project.Settings;
import io.openliberty.guides.checker.project.War;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.OASConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerConfigTest {
  @TempDir Path root;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private Setting filter() {
    Project project = Project.read(root);
    return Settings.read(
            project,
            new War(
                List.of(root.resolve(Project.WEBAPP), root.resolve(Project.RESOURCES)),
                List.of(),
                List.of()),
            ServerConfig.read(project, ServerLog.NONE).settings())
        .get(OASConfig.FILTER)
        .orElseThrow();
  }

  @Test
  void eachSourceOverridesThoseBeforeIt() throws IOException {
    String config = Project.CONFIG;
    List<List<String>> sources =
        List.of(
            List.of(
                config + "server.xml",
                "<server><include location='more.xml'/><variable name='mp.openapi.filter' defaultValue='%s'/></server>"),
            List.of(Settings.FILES.get(0), "mp.openapi.filter : %s"),
            List.of(Settings.FILES.get(1), "config_ordinal=200\nmp.openapi.filter=%s"),
            List.of(config + "server.env", "MP_OPENAPI_FILTER=%s\r\n"),
            List.of(config + "bootstrap.properties", "mp.openapi.filter=%s"),
            List.of(config + "jvm.options", "-Xmx1g\n-Dmp.openapi.filter=%s"),
            List.of(
                config + "more.xml",
                "<server><include location='server.xml'/><variable name='mp_openapi_filter' value='%s'/></server>"),
            List.of(
                config + "configDropins/overrides/a.xml",
                "<server><application><appProperties><property name='mp.openapi.filter' value='%s'/></appProperties></application></server>"));
    for (List<String> source : sources) {
      String value = "Filter" + sources.indexOf(source);
      write(source.get(0), source.get(1).formatted(value));
      assertThat(filter().value()).isEqualTo(value);
      assertThat(filter().place().spots().get(0).toString()).startsWith(source.get(0) + ":");
    }
  }

  @Test
  void onlyTheActiveProfileCounts() throws IOException {
    write(Settings.FILES.get(0), "mp.openapi.filter=Plain\n%dev.mp.openapi.filter=Dev");
    assertThat(filter().value()).isEqualTo("Plain");
    write(Project.CONFIG + "server.env", "MP_CONFIG_PROFILE=dev");
    assertThat(filter().value()).isEqualTo("Dev");
  }

  @Test
  void theDocumentsPathMayBeAVariable() throws IOException {
    write(
        Project.CONFIG + "server.xml",
        "<server><variable name='at' defaultValue='docs'/><mpOpenAPI docPath='${at}/api/'/></server>");
    assertThat(ServerConfig.read(Project.read(root), ServerLog.NONE).documentPath(ServerLog.NONE))
        .isEqualTo("/docs/api");
  }
}

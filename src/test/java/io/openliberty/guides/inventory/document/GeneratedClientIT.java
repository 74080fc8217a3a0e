package io.openliberty.guides.inventory.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Generates a client from the committed document, compiles it, and runs it against the server. */
@OwnServer
class GeneratedClientIT {
  @Test
  void doesARoundTrip() throws IOException {
    Path folder = Liberty.newFolder("generated-client");
    Program.java(
            "-jar",
            "target/openapi-generator-cli.jar",
            "generate",
            "-i",
            Service.STATIC_DOCUMENT.toString(),
            "-g",
            "java",
            "--library",
            "native",
            "-o",
            folder.toString(),
            "--additional-properties=useJakartaEe=true,openApiNullable=false")
        .run();
    String classes = folder.resolve("classes").toString();
    String classPath = classes + File.pathSeparator + libraries();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                classes,
                "src/test/generated-client/RoundTrip.java"));
    try (Stream<Path> sources = Files.walk(folder.resolve("src/main/java"))) {
      sources.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();

    String name = Api.uniqueName();
    String printed = Program.java("-cp", classPath, "RoundTrip", Servers.main().url(), name).run();

    assertThat(printed.lines())
        .containsExactly(
            "reported " + name,
            "listed 1: {java." + name + "=11}",
            "reached localhost on Java " + System.getProperty("java.version"),
            "failed unknown.test with 404",
            "counted 1 on 11",
            "left 0");
  }

  /** The jars that generated code needs, from the tests' own class path. */
  private static String libraries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> jar.matches(".*(fasterxml|jakarta.annotation|httpcomponents).*"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}

package io.openliberty.guides.recipes;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;

/** Runs the samples on demand, and remembers what each served and logged. */
final class RunningSamples implements AutoCloseable {
  static final String DESK_PASSWORD = UUID.randomUUID().toString();
  static final String DESK_KEY = UUID.randomUUID().toString();

  /** Liberty's Maven plugin puts such a password into the server.env of each server it creates. */
  private static final String KEYSTORE_PASSWORD = UUID.randomUUID().toString();

  private record Outcome(JsonNode document, String log) {}

  private final Map<Sample, SampleServer> own = new EnumMap<>(Sample.class);
  private final Map<Sample, Outcome> outcomes = new EnumMap<>(Sample.class);
  private SampleServer shared;
  private Sample onShared;

  /** The advised samples differ in features, and the checker wants a log that is theirs alone. */
  SampleServer server(Sample sample) throws IOException {
    if (Sample.ADVISED.contains(sample) || sample == Sample.PITFALLS || sample == Sample.NO_VALID) {
      if (!own.containsKey(sample)) {
        SampleProject project = new SampleProject(sample);
        own.put(sample, new SampleServer(project, environment(sample, project)));
      }
      return own.get(sample);
    }
    if (sample != onShared) {
      deploy(new SampleProject(sample));
      onShared = sample;
    }
    return shared;
  }

  /** Runs a project that a test has worked on. */
  SampleServer deploy(SampleProject project) throws IOException {
    onShared = null;
    if (shared == null) {
      shared = new SampleServer(project, Map.of());
    } else {
      shared.swapFor(project);
    }
    return shared;
  }

  JsonNode document(Sample sample) throws IOException {
    return outcome(sample).document();
  }

  String log(Sample sample) throws IOException {
    return outcome(sample).log();
  }

  @Override
  public void close() {
    own.values().forEach(SampleServer::close);
    if (shared != null) {
      shared.close();
    }
  }

  private Outcome outcome(Sample sample) throws IOException {
    if (!outcomes.containsKey(sample)) {
      SampleServer server = server(sample);
      outcomes.put(sample, new Outcome(Web.document(server.url()), server.log()));
    }
    return outcomes.get(sample);
  }

  private static Map<String, String> environment(Sample sample, SampleProject project) {
    return switch (sample) {
      case SECURITY -> jwtEnvironment(project);
      case PASSWORD ->
          Map.of(
              "keystore_password",
              KEYSTORE_PASSWORD,
              "DESK_PASSWORD",
              DESK_PASSWORD,
              "DESK_KEY",
              DESK_KEY);
      default -> Map.of();
    };
  }

  /** Makes a new key pair in the project, and names its public half. */
  static Map<String, String> jwtEnvironment(SampleProject project) {
    Program.java("DevToken.java", "ada", "member").in(project.folder()).run();
    return Map.of(
        "keystore_password",
        KEYSTORE_PASSWORD,
        "MP_JWT_VERIFY_PUBLICKEY_LOCATION",
        project.folder().resolve("dev-keys/public.pem").toString());
  }
}

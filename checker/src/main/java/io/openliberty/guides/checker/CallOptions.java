package io.openliberty.guides.checker;

import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.server.RequestOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** The options that say what is sent to the server. No error here may quote a header's value. */
final class CallOptions {
  private static final String HEADER_NAME = "[\\w!#$%&'*+.^`|~-]+";

  @Option(
      names = "--call",
      description =
          "Also send each GET that the document's examples make possible, and validate the response.")
  private boolean call;

  @Option(
      names = "--header",
      paramLabel = "NAME:VALUE",
      description = "Send this header with each request.")
  private List<String> headers = new ArrayList<>();

  @Option(
      names = "--header-from-env",
      paramLabel = "NAME:VARIABLE",
      description = "The same, with the value of an environment variable.")
  private List<String> headersFromEnvironment = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "With --call, give each parameter of that name this value.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--skip",
      paramLabel = "PATH",
      description = "With --call, leave out this path of the document. * stands for any text.")
  private List<String> skipped = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Wait this long for each response. By default, ${DEFAULT-VALUE}.")
  private int timeout = 4;

  RequestOptions options() {
    if (timeout < 1) {
      throw new CannotCheck("--timeout is " + timeout + ". Give it 1 second or more.");
    }
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.forEach(it -> put(all, "--header", it, value -> value));
    UnaryOperator<String> environment = name -> System.getenv().getOrDefault(name, "");
    headersFromEnvironment.forEach(it -> put(all, "--header-from-env", it, environment));
    return new RequestOptions(call, all, parameters, skipped, Duration.ofSeconds(timeout));
  }

  private static void put(
      Map<String, String> all, String option, String header, UnaryOperator<String> lookUp) {
    String[] parts = header.split(":", 2);
    if (parts.length < 2 || !parts[0].matches(HEADER_NAME)) {
      throw new CannotCheck(option + " must start with a header's name and a colon.");
    }
    String value = lookUp.apply(parts[1].strip()).strip();
    if (!value.matches("[ -~]+")) {
      String problem = value.isEmpty() ? "empty, or not set" : "not one line of ASCII";
      throw new CannotCheck(
          "the value that %s gives %s is %s.".formatted(option, parts[0], problem));
    }
    all.put(parts[0], value);
  }
}

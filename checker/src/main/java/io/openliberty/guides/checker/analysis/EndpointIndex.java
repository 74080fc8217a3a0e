package io.openliberty.guides.checker.analysis;

import static java.util.stream.Collectors.groupingBy;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointFinder;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.project.War;
import io.openliberty.guides.checker.server.Server;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;

/** Matches the document's operations with the endpoints of the code. */
public final class EndpointIndex {
  private static final Pattern ORIGIN = Pattern.compile("^([^/]*:)?//[^/]*");

  private final Document document;
  private final List<Endpoint> endpoints;
  private final List<RestApplication> applications;
  private final List<String> contextRoots;
  private final List<Address> addresses = new ArrayList<>();
  private final Map<String, List<Address>> byShape;
  private final Map<Operation, List<Endpoint>> matches = new LinkedHashMap<>();

  private final Map<Operation, Endpoint> pairs = new LinkedHashMap<>();
  private final Map<Endpoint, List<Operation>> operations = new HashMap<>();

  /** An endpoint with one of the paths under which a document may list it. */
  private record Address(
      Endpoint endpoint, PathTemplate template, String shape, String plain, String ownShape) {}

  /** {@code contextRoots} is empty if they are not known. */
  public EndpointIndex(Document document, Code code, War war, List<String> contextRoots) {
    this.document = document;
    this.contextRoots = contextRoots;
    endpoints = EndpointFinder.of(code);
    applications = RestApplication.all(code, endpoints, war);
    for (Endpoint endpoint : endpoints) {
      List<PathTemplate> paths = applications.stream().map(it -> it.address(endpoint)).toList();
      for (PathTemplate path : paths.isEmpty() ? List.of(endpoint.path()) : paths) {
        for (PathTemplate it : belowRoots(path)) {
          addresses.add(new Address(endpoint, it, it.shape(), it.plain(), endpoint.path().shape()));
        }
      }
    }
    byShape = addresses.stream().collect(groupingBy(Address::shape));
    for (Operation operation : document.operations()) {
      matches.put(operation, match(operation));
      if (serving(operation).size() == 1) {
        pairs.put(operation, serving(operation).get(0));
      }
      for (Endpoint endpoint : serving(operation)) {
        operations.computeIfAbsent(endpoint, key -> new ArrayList<>()).add(operation);
      }
    }
  }

  /** The path by itself, and below each context root. */
  private List<PathTemplate> belowRoots(PathTemplate path) {
    return Stream.concat(Stream.of(""), contextRoots.stream())
        .map(root -> new PathTemplate(root).then(path.text()))
        .toList();
  }

  private List<Endpoint> match(Operation operation) {
    Stream<Endpoint> atItsPath =
        spellings(operation).stream()
            .flatMap(this::addressesLike)
            .map(Address::endpoint)
            .filter(it -> it.httpMethod().equals(operation.httpMethod()));
    List<Endpoint> atAnyPrefix = isBehindProxy(operation) ? byOwnPath(operation) : List.of();
    return Stream.concat(atItsPath, atAnyPrefix.stream()).distinct().toList();
  }

  private Stream<Address> addressesLike(PathTemplate path) {
    return byShape.getOrDefault(path.shape(), List.of()).stream();
  }

  /** Liberty writes matrix parameters into the path as variables. */
  public PathTemplate path(Operation operation) {
    String path = operation.path();
    for (Node parameter : document.parameters(operation)) {
      if (parameter.text("style").equals("matrix")) {
        path = path.replace("{" + parameter.text("name") + "}", "");
      }
    }
    return new PathTemplate(path);
  }

  /** The operation's path by itself, and below each of its servers' base paths. */
  private List<PathTemplate> spellings(Operation operation) {
    String path = path(operation).text();
    List<PathTemplate> spellings = new ArrayList<>(List.of(path(operation)));
    for (String server : document.servers(operation)) {
      String base = basePath(server);
      spellings.add(new PathTemplate(base).then(path));
      // Without the log, any start of the base path could be the context root.
      while (contextRoots.isEmpty() && base.indexOf('/', 1) > 0) {
        base = base.substring(base.indexOf('/', 1));
        spellings.add(new PathTemplate(base).then(path));
      }
    }
    return spellings;
  }

  public static String basePath(String serverUrl) {
    return PathTemplate.tidy(ORIGIN.matcher(serverUrl).replaceFirst(""));
  }

  /** A server elsewhere may put any prefix in place of the application's. */
  public boolean isBehindProxy(Operation operation) {
    return document.servers(operation).stream()
        .filter(url -> url.contains("//") || url.contains("{"))
        .anyMatch(url -> Server.address(url).filter(Server::isLoopback).isEmpty());
  }

  /** Whether an endpoint would take the operation's requests, though under another template. */
  public boolean isCovered(Operation operation) {
    List<PathTemplate> spellings = spellings(operation);
    for (Address address : addresses) {
      String httpMethod = address.endpoint.httpMethod();
      boolean accepts =
          httpMethod.equals(operation.httpMethod())
              || httpMethod.equals(Endpoint.ANYTHING)
              || operation.httpMethod().equals("OPTIONS")
              || (operation.httpMethod().equals("HEAD") && httpMethod.equals("GET"));
      PathTemplate template = isBehindProxy(operation) ? address.endpoint.path() : address.template;
      for (PathTemplate each : List.of(address.template, template)) {
        PathTemplate whole = httpMethod.equals(Endpoint.ANYTHING) ? each.then("{rest:.*}") : each;
        if (accepts && spellings.stream().anyMatch(whole::covers)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the document has the operation at this path below the context root. */
  public boolean isAt(Operation operation, PathTemplate address) {
    List<String> shapes = belowRoots(address).stream().map(PathTemplate::shape).toList();
    return spellings(operation).stream().anyMatch(it -> shapes.contains(it.shape()));
  }

  /** Whether the code spells the operation's variables as the document does. */
  public boolean isSpeltAlike(Operation operation) {
    return spellings(operation).stream()
        .flatMap(path -> addressesLike(path).filter(it -> it.plain.equals(path.plain())))
        .anyMatch(it -> serving(operation).contains(it.endpoint));
  }

  /** Several, where methods differ only in their media types. */
  public List<Endpoint> serving(Operation operation) {
    return matches.getOrDefault(operation, List.of());
  }

  public List<Operation> operations(Endpoint endpoint) {
    return operations.getOrDefault(endpoint, List.of());
  }

  /** The operations that exactly one endpoint serves, with that endpoint. */
  public Map<Operation, Endpoint> pairs() {
    return pairs;
  }

  /** The operations that have an endpoint's path without the application's in front. */
  public List<Operation> withoutPrefix() {
    return matches.keySet().stream()
        .filter(it -> serving(it).isEmpty() && !byOwnPath(it).isEmpty())
        .toList();
  }

  private List<Endpoint> byOwnPath(Operation operation) {
    String shape = path(operation).shape();
    return addresses.stream()
        .filter(it -> it.ownShape.equals(shape))
        .filter(it -> it.endpoint.httpMethod().equals(operation.httpMethod()))
        .map(Address::endpoint)
        .toList();
  }

  /** Where a client finds the operation on this server, variables still to be filled in. */
  public Optional<String> target(Operation operation) {
    List<PathTemplate> spellings = spellings(operation);
    List<String> roots =
        contextRoots.isEmpty()
            ? document.servers(operation).stream().map(EndpointIndex::basePath).toList()
            : contextRoots;
    for (String root : roots) {
      for (Endpoint endpoint :
          serving(operation).isEmpty() ? byOwnPath(operation) : serving(operation)) {
        for (RestApplication application : applications) {
          String wanted = new PathTemplate(root).then(application.address(endpoint).text()).shape();
          Optional<String> found =
              Stream.concat(
                      spellings.stream(),
                      Stream.of(root, root + application.path())
                          .map(it -> new PathTemplate(it).then(path(operation).text())))
                  .filter(path -> path.shape().equals(wanted) && application.serves(endpoint))
                  .filter(path -> roots.size() == 1 || spellings.contains(path))
                  .map(PathTemplate::text)
                  .findFirst();
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  public List<Endpoint> all() {
    return endpoints;
  }

  public List<RestApplication> applications() {
    return applications;
  }

  public List<ClassInfo> applicationClasses() {
    return applications.stream().flatMap(it -> it.type().stream()).distinct().toList();
  }

  public List<String> contextRoots() {
    return contextRoots;
  }
}

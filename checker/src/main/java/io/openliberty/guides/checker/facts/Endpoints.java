package io.openliberty.guides.checker.facts;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.code.Routes;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.project.Xml;
import io.openliberty.guides.checker.server.Server;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches the document's operations with the routes of the code. */
public final class Endpoints {
  private static final Pattern ORIGIN = Pattern.compile("^([^/]*:)?//[^/]*");

  private final Document document;
  private final List<Route> routes;
  private final List<RestApplication> applications;
  private final List<String> contextRoots;
  private final List<Address> addresses = new ArrayList<>();
  private final Map<Operation, List<Route>> matches = new LinkedHashMap<>();

  private final Map<Operation, Route> pairs = new LinkedHashMap<>();
  private final Map<Route, List<Operation>> operations = new HashMap<>();

  /** A route with one of the paths under which a document may list it. */
  private record Address(
      Route route, PathTemplate template, String shape, String plain, String ownShape) {}

  /** {@code contextRoots} is empty if they are not known. */
  public Endpoints(Document document, Code code, Optional<Xml> webXml, List<String> contextRoots) {
    this.document = document;
    this.contextRoots = contextRoots;
    routes = Routes.of(code);
    applications = RestApplication.all(code, routes, webXml);
    for (Route route : routes) {
      Stream<PathTemplate> inApplications =
          applications.isEmpty()
              ? Stream.of(route.path())
              : applications.stream().map(application -> application.address(route));
      inApplications
          .flatMap(
              path ->
                  Stream.concat(Stream.of(""), contextRoots.stream())
                      .map(root -> new PathTemplate(root).then(path.text())))
          .distinct()
          .forEach(
              it ->
                  addresses.add(
                      new Address(route, it, it.shape(), it.plain(), route.path().shape())));
    }
    for (Operation operation : document.operations()) {
      matches.put(operation, match(operation));
      if (routes(operation).size() == 1) {
        pairs.put(operation, routes(operation).get(0));
      }
      routes(operation)
          .forEach(
              route -> operations.computeIfAbsent(route, any -> new ArrayList<>()).add(operation));
    }
  }

  private List<Route> match(Operation operation) {
    List<String> shapes = spellings(operation).stream().map(PathTemplate::shape).toList();
    String shape = path(operation).shape();
    boolean anyPrefix = isBehindProxy(operation);
    return addresses.stream()
        .filter(it -> shapes.contains(it.shape) || (anyPrefix && it.ownShape.equals(shape)))
        .filter(it -> it.route.verb().equals(operation.verb()))
        .map(Address::route)
        .distinct()
        .toList();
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

  /** Whether a route would take the operation's requests, though under another template. */
  public boolean isCovered(Operation operation) {
    List<PathTemplate> spellings = spellings(operation);
    for (Address address : addresses) {
      String verb = address.route.verb();
      boolean answers =
          verb.equals(operation.verb())
              || verb.equals(Route.ANYTHING)
              || operation.verb().equals("OPTIONS")
              || (operation.verb().equals("HEAD") && verb.equals("GET"));
      PathTemplate template = isBehindProxy(operation) ? address.route.path() : address.template;
      for (PathTemplate each : List.of(address.template, template)) {
        PathTemplate whole = verb.equals(Route.ANYTHING) ? each.then("{rest:.*}") : each;
        if (answers && spellings.stream().anyMatch(whole::covers)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the document has the operation at this path below the context root. */
  public boolean isAt(Operation operation, PathTemplate address) {
    return Stream.concat(Stream.of(""), contextRoots.stream())
        .map(root -> new PathTemplate(root).then(address.text()).shape())
        .anyMatch(shape -> spellings(operation).stream().anyMatch(it -> it.shape().equals(shape)));
  }

  /** Whether the code spells the operation's variables as the document does. */
  public boolean isSpeltAlike(Operation operation) {
    List<String> plain = spellings(operation).stream().map(PathTemplate::plain).toList();
    return addresses.stream()
        .anyMatch(it -> plain.contains(it.plain) && routes(operation).contains(it.route));
  }

  /** Several, where methods differ only in their media types. */
  public List<Route> routes(Operation operation) {
    return matches.getOrDefault(operation, List.of());
  }

  public List<Operation> operations(Route route) {
    return operations.getOrDefault(route, List.of());
  }

  /** The operations that exactly one route serves, with that route. */
  public Map<Operation, Route> pairs() {
    return pairs;
  }

  /** What a check finds in each of the {@link #pairs}. */
  public <T> List<T> inPairs(BiFunction<Operation, Route, Optional<T>> check) {
    return pairs.entrySet().stream()
        .flatMap(it -> check.apply(it.getKey(), it.getValue()).stream())
        .toList();
  }

  /** The operations that have a route's path without the application's in front. */
  public List<Operation> withoutPrefix() {
    return matches.keySet().stream()
        .filter(operation -> routes(operation).isEmpty())
        .filter(it -> !byOwnPath(it).isEmpty())
        .toList();
  }

  private List<Route> byOwnPath(Operation operation) {
    String shape = path(operation).shape();
    return addresses.stream()
        .filter(it -> it.route.verb().equals(operation.verb()) && it.ownShape.equals(shape))
        .map(Address::route)
        .toList();
  }

  /** Where a client finds the operation on this server, variables still to be filled in. */
  public Optional<String> target(Operation operation) {
    List<PathTemplate> spellings = spellings(operation);
    List<String> roots =
        contextRoots.isEmpty()
            ? document.servers(operation).stream().map(Endpoints::basePath).toList()
            : contextRoots;
    for (String root : roots) {
      for (Route route : routes(operation).isEmpty() ? byOwnPath(operation) : routes(operation)) {
        for (RestApplication application : applications) {
          String wanted = new PathTemplate(root).then(application.address(route).text()).shape();
          Optional<String> found =
              Stream.concat(
                      spellings.stream(),
                      Stream.of(root, root + application.path())
                          .map(it -> new PathTemplate(it).then(path(operation).text())))
                  .filter(path -> path.shape().equals(wanted) && application.serves(route))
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

  public List<Route> routes() {
    return routes;
  }

  public List<RestApplication> applications() {
    return applications;
  }

  public List<String> contextRoots() {
    return contextRoots;
  }
}

package io.openliberty.guides.checker.code;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * What a resource method answers when it returns. Exceptions are not in it.
 *
 * @param complete whether it can return nothing else
 */
public record Replies(List<Reply> all, boolean complete) {
  public static final Replies UNKNOWN = new Replies(List.of(), false);

  /** {@code entity} is empty if there is none, if it is not known, or if it is not for JSON. */
  public record Reply(int status, Optional<Type> entity) {}

  /** Reads those of each route. */
  public static Map<Route, Replies> of(Code code, Collection<Route> routes) {
    Flow flow = new Flow(code);
    Map<Route, Replies> replies = new HashMap<>();
    routes.forEach(route -> replies.put(route, of(code, flow, route)));
    return replies;
  }

  private static Replies of(Code code, Flow flow, Route route) {
    MethodInfo method = route.declarations().get(0);
    // A resource that holds the servlet's response can answer just by writing to it.
    boolean writes =
        Stream.of(route.resource(), method.declaringClass())
            .flatMap(it -> code.lineage(it).stream())
            .flatMap(it -> code.own(it.info()).stream())
            .anyMatch(it -> it.uses("servlet.http.HttpServletResponse"));
    if (writes
        || route.answersThroughAParameter()
        || code.own(method.declaringClass()).filter(it -> it.onlyThrows(method)).isPresent()) {
      return UNKNOWN;
    }
    if (route.returnType().kind() == Type.Kind.VOID) {
      return new Replies(List.of(new Reply(204, Optional.empty())), true);
    }
    if (route.returnsBody(code)) {
      return new Replies(
          List.of(new Reply(200, Optional.of(JsonTypes.unwrap(route.returnType())))), true);
    }
    // A locator can return a subclass.
    boolean located =
        code.lineage(route.resource()).stream()
            .noneMatch(it -> it.info().equals(method.declaringClass()));
    if (!route.returnsResponse() || (located && flow.isOverridden(method))) {
      return UNKNOWN;
    }
    Set<Known> results = flow.result(method);
    List<Reply> replies = results.stream().flatMap(it -> reply(it).stream()).toList();
    boolean fallback =
        route.annotation("org.eclipse.microprofile.faulttolerance.Fallback").isPresent();
    return new Replies(replies, replies.size() == results.size() && !fallback);
  }

  private static Optional<Reply> reply(Known result) {
    return result instanceof Known.Built built
            && built.status() instanceof Known.Constant status
            && status.value() >= 200
            && status.value() < 600
        ? Optional.of(
            new Reply(
                status.value(),
                built.entity() instanceof Known.Instance entity
                    ? Optional.of(entity.type())
                    : Optional.empty()))
        : Optional.empty();
  }

  public List<Integer> statuses() {
    return all.stream().map(Reply::status).distinct().sorted().toList();
  }

  /** Redirects count, since they too are what a method is for. */
  public List<Integer> successes() {
    return statuses().stream().filter(status -> status < 400).toList();
  }

  /** The type that goes with a status every time. */
  public Optional<Type> entity(int status) {
    List<Optional<Type>> types =
        all.stream().filter(it -> it.status == status).map(Reply::entity).distinct().toList();
    return types.size() == 1 ? types.get(0) : Optional.empty();
  }
}

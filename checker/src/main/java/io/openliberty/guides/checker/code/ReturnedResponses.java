package io.openliberty.guides.checker.code;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * What a resource method responds with when it returns. Exceptions are not in it.
 *
 * @param complete whether it can return nothing else
 */
public record ReturnedResponses(List<Returned> all, boolean complete) {
  public static final ReturnedResponses UNKNOWN = new ReturnedResponses(List.of(), false);

  /** One status, with what goes with it. */
  public record Returned(int status, TracedValue value) {

    /** Empty if there is none, if it is not known, or if it is not for JSON. */
    public Optional<Type> entity() {
      return Optional.ofNullable(value instanceof TracedValue.Instance it ? it.type() : null);
    }
  }

  /** Reads those of each endpoint. */
  public static Map<Endpoint, ReturnedResponses> of(Code code, Collection<Endpoint> endpoints) {
    ResponseTracer tracer = new ResponseTracer(code);
    Map<Endpoint, ReturnedResponses> returned = new HashMap<>();
    endpoints.forEach(endpoint -> returned.put(endpoint, of(code, tracer, endpoint)));
    return returned;
  }

  private static ReturnedResponses of(Code code, ResponseTracer tracer, Endpoint endpoint) {
    MethodInfo method = endpoint.declarations().get(0);
    // A resource that holds the servlet's response can respond just by writing to it.
    boolean writes =
        Stream.of(endpoint.resource(), method.declaringClass())
            .flatMap(it -> code.hierarchy(it).stream())
            .flatMap(it -> code.own(it).stream())
            .anyMatch(it -> it.uses("servlet.http.HttpServletResponse"));
    if (writes
        || endpoint.respondsThroughAParameter()
        || code.own(method.declaringClass()).filter(it -> it.onlyThrows(method)).isPresent()) {
      return UNKNOWN;
    }
    if (endpoint.returnType().kind() == Type.Kind.VOID) {
      return new ReturnedResponses(List.of(new Returned(204, TracedValue.Simple.NULL)), true);
    }
    if (endpoint.returnsBody(code)) {
      Type type = JsonTypes.unwrap(endpoint.returnType());
      boolean string = type.name().equals(DotName.STRING_NAME) && !tracer.isOverridden(method);
      Set<TracedValue> values =
          string ? tracer.result(method, List.of()) : Set.of(new TracedValue.Instance(type));
      return new ReturnedResponses(values.stream().map(it -> new Returned(200, it)).toList(), true);
    }
    // A locator can return a subclass.

    if (!endpoint.returnsResponse() || (endpoint.isLocated() && tracer.isOverridden(method))) {
      return UNKNOWN;
    }
    Set<TracedValue> results = tracer.result(method, List.of());
    List<Returned> returned = results.stream().flatMap(it -> returned(it).stream()).toList();
    boolean fallback =
        !endpoint.annotations("org.eclipse.microprofile.faulttolerance.Fallback").isEmpty();
    return new ReturnedResponses(returned, returned.size() == results.size() && !fallback);
  }

  private static Optional<Returned> returned(TracedValue result) {
    if (result instanceof TracedValue.Built built
        && built.status() instanceof TracedValue.Constant status
        && status.value() >= 200
        && status.value() < 600) {
      return Optional.of(new Returned(status.value(), built.entity()));
    }
    return Optional.empty();
  }

  public List<Integer> statuses() {
    return all.stream().map(Returned::status).distinct().sorted().toList();
  }

  /** Redirects count, since they too are what a method is for. */
  public List<Integer> successes() {
    return statuses().stream().filter(status -> status < 400).toList();
  }

  /** The type that goes with a status every time. */
  public Optional<Type> entity(int status) {
    List<Optional<Type>> types =
        all.stream().filter(it -> it.status == status).map(Returned::entity).distinct().toList();
    return types.size() == 1 ? types.get(0) : Optional.empty();
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;

/** A method that wants a login, in an operation that the document shows as open. */
public final class UndocumentedSecurity {
  private UndocumentedSecurity() {}

  public static List<Finding> find(Facts facts) {
    return facts.endpoints().inPairs((operation, route) -> check(facts, operation, route));
  }

  private static Optional<Finding> check(Facts facts, Operation operation, Route route) {
    String fix =
        "Declare a @SecurityScheme on the Application class, and name it in a @SecurityRequirement on the method or its class.";
    return reason(facts, operation, route)
        .filter(any -> !facts.document().needsLogin(operation))
        .map(why -> "%s So the document shows %s as open.".formatted(why, operation))
        .map(cause -> Kind.UNDOCUMENTED_SECURITY.at(facts.code().place(route.method()), cause, fix))
        .map(finding -> finding.about(Subjects.SECURITY))
        .map(
            it ->
                readsAuthorization(route)
                    ? it.see("recipes/security.adoc#authorization-header")
                    : it);
  }

  private static Optional<String> reason(Facts facts, Operation operation, Route route) {
    if (route.needsARole() && facts.log().hasFeature("(appsecurity|mpjwt)-.*")) {
      return Optional.of(route + " has @RolesAllowed, and no security requirement.");
    }
    boolean dropped =
        readsAuthorization(route)
            && facts.document().parameters(operation).stream()
                .noneMatch(it -> it.text("name").equalsIgnoreCase("Authorization"));
    return Optional.of(
            route + " reads the Authorization header, and Liberty drops a parameter of that name.")
        .filter(any -> dropped);
  }

  static boolean readsAuthorization(Route route) {
    return route.method().annotations().stream()
        .anyMatch(
            it ->
                Annotations.is(it, "ws.rs.HeaderParam")
                    && Annotations.text(it, "value").equalsIgnoreCase("Authorization"));
  }
}

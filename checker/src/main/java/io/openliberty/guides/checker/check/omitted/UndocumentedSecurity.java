package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;

/** A method that wants a login, in an operation that the document shows as open. */
public final class UndocumentedSecurity {
  private UndocumentedSecurity() {}

  public static List<Finding> find(RuleContext context) {
    return context
        .endpoints()
        .inPairs((operation, endpoint) -> check(context, operation, endpoint));
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, Endpoint endpoint) {
    String fix =
        "Declare a @SecurityScheme on the Application class, and name it in a @SecurityRequirement on the method or its class.";
    return reason(context, operation, endpoint)
        .filter(any -> !context.document().requiresAuthentication(operation))
        .map(why -> "%s So the document shows %s as open.".formatted(why, operation))
        .map(
            cause ->
                Kind.UNDOCUMENTED_SECURITY.at(context.code().place(endpoint.method()), cause, fix))
        .map(finding -> finding.about(Topics.SECURITY))
        .map(
            it ->
                readsAuthorization(endpoint)
                    ? it.see("recipes/security.adoc#authorization-header")
                    : it);
  }

  private static Optional<String> reason(
      RuleContext context, Operation operation, Endpoint endpoint) {
    if (endpoint.hasRolesAllowed() && context.log().hasFeature("(appsecurity|mpjwt)-.*")) {
      return Optional.of(endpoint + " has @RolesAllowed, and no security requirement.");
    }
    boolean dropped =
        readsAuthorization(endpoint)
            && context.document().parameters(operation).stream()
                .noneMatch(it -> it.text("name").equalsIgnoreCase("Authorization"));
    return Optional.of(
            endpoint
                + " reads the Authorization header, and Liberty drops a parameter of that name.")
        .filter(any -> dropped);
  }

  static boolean readsAuthorization(Endpoint endpoint) {
    return endpoint.method().annotations().stream()
        .anyMatch(
            it ->
                Annotations.is(it, "ws.rs.HeaderParam")
                    && Annotations.text(it, "value").equalsIgnoreCase("Authorization"));
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import org.jboss.jandex.MethodInfo;

@RuleInfo(
    name = "undocumented-security",
    level = Level.HINT,
    summary = "An endpoint requires authentication, but its operation has no security requirement.",
    explanation = "Swagger UI then sends no credentials.",
    recipe = "recipes/security.adoc#schemes")
final class UndocumentedSecurity extends OperationRule {

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (document.requiresAuthentication(operation)) {
      return;
    }
    String open = " So the document shows " + operation + " as open.";
    if (endpoint.hasRolesAllowed() && context.enforcesRoles()) {
      MethodInfo implementation = endpoint.declarations().get(0);
      report(endpoint)
          .cause("%s has @RolesAllowed, and no security requirement.%s", implementation, open);
    } else if (endpoint.readsAuthorization()
        && document.describing(operation, "header", "Authorization").isEmpty()) {
      report(endpoint)
          .cause("%s reads the Authorization header, which Liberty drops.%s", endpoint, open)
          .recipe("recipes/security.adoc#authorization-header");
    }
  }

  private FindingDraft report(Endpoint endpoint) {
    return report(endpoint.method())
        .fix(
            "Declare a @SecurityScheme on the Application class, and name it in a @SecurityRequirement on the method or its class.")
        .about(Topics.SECURITY);
  }
}

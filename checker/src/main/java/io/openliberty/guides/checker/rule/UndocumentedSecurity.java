package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;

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
    if (endpoint.hasRolesAllowed() && context.enforcesRoles()) {
      report(
          operation,
          endpoint,
          Code.describe(endpoint.declarations().get(0))
              + " has @RolesAllowed, and no security requirement");
    } else if (endpoint.readsAuthorization()
        && document.describing(operation, "header", "Authorization").isEmpty()) {
      report(
              operation,
              endpoint,
              endpoint
                  + " reads the Authorization header, and Liberty drops a parameter of that name")
          .recipe("recipes/security.adoc#authorization-header");
    }
  }

  private FindingDraft report(Operation operation, Endpoint endpoint, String reason) {
    return report(endpoint.method())
        .cause("%s. So the document shows %s as open.", reason, operation)
        .fix(
            "Declare a @SecurityScheme on the Application class, and name it in a @SecurityRequirement on the method or its class.")
        .about(Topics.SECURITY);
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;

@RuleInfo(
    name = "unenforced-security",
    level = Level.MISTAKE,
    otherLevelIf = "a library might check requests",
    summary = "An operation has a security requirement, but anyone can call it.",
    explanation = "Without a security feature, Liberty ignores @RolesAllowed.",
    recipe = "recipes/security.adoc#jwt")
final class UnenforcedSecurity extends OperationRule {

  private static final List<String> GUARDS =
      List.of(
          "ws.rs.container.ContainerRequestFilter",
          "servlet.Filter",
          "servlet.http.HttpFilter",
          "interceptor.AroundInvoke");

  @Override
  void check() {
    if (!log.features().isEmpty()
        && !context.enforcesRoles()
        && !code.any(file -> GUARDS.stream().anyMatch(file::uses))) {
      super.check();
    }
  }

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (findings.isEmpty()
        && document.requiresAuthentication(operation)
        && endpoint.hasRolesAllowed()) {
      report(context.serverXml())
          .cause(
              "The document says that %s requires authentication, but anyone can call it: without a security feature, Liberty ignores every @RolesAllowed.",
              operation)
          .fix(
              "Only if the operation is meant to be open, delete its @SecurityRequirement and @RolesAllowed.")
          .orChangeService(
              "To protect it, put mpJwt or appSecurity in featureManager, and set up authentication.")
          .hintIf(
              !context.seesAllClasses()
                  || !code.withLibraries().implementations(GUARDS.get(0)).isEmpty());
    }
  }
}

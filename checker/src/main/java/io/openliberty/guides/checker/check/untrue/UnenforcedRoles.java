package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.stream.Stream;

/** A documented login that rests on {@code @RolesAllowed}, on a server that ignores it. */
public final class UnenforcedRoles {

  private UnenforcedRoles() {}

  public static List<Finding> find(RuleContext context) {
    boolean byHand =
        context
            .code()
            .any(
                file ->
                    Stream.of(
                            "ws.rs.container.ContainerRequestFilter",
                            "servlet.Filter",
                            "servlet.http.HttpFilter",
                            "interceptor.AroundInvoke")
                        .anyMatch(file::uses));
    if (byHand
        || context.log().features().isEmpty()
        || context.log().hasFeature("(appsecurity|mpjwt)-.*")) {
      return List.of();
    }
    return context.endpoints().pairs().entrySet().stream()
        .filter(
            pair ->
                context.document().requiresAuthentication(pair.getKey())
                    && pair.getValue().hasRolesAllowed())
        .limit(1)
        .map(
            pair ->
                Kind.UNENFORCED_SECURITY
                    .at(
                        context.serverXml(),
                        "The document says that %s needs a login, but anyone can call it: without a security feature, Liberty ignores every @RolesAllowed."
                            .formatted(pair.getKey()),
                        "Put mpJwt or appSecurity in featureManager, and set up the login.")
                    .mistakeIf(
                        context.seesAllClasses()
                            && context
                                .code()
                                .withLibraries()
                                .implementations("ws.rs.container.ContainerRequestFilter")
                                .isEmpty()))
        .toList();
  }
}

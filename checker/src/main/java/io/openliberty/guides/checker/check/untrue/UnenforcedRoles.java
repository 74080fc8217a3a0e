package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.stream.Stream;

/** A documented login that rests on {@code @RolesAllowed}, on a server that ignores it. */
public final class UnenforcedRoles {

  private UnenforcedRoles() {}

  public static List<Finding> find(Facts facts) {
    boolean byHand =
        facts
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
        || facts.log().features().isEmpty()
        || facts.log().hasFeature("(appsecurity|mpjwt)-.*")) {
      return List.of();
    }
    return facts.endpoints().pairs().entrySet().stream()
        .filter(pair -> facts.document().needsLogin(pair.getKey()) && pair.getValue().needsARole())
        .limit(1)
        .map(
            pair ->
                Kind.UNENFORCED_SECURITY
                    .at(
                        facts.serverXml(),
                        "The document says that %s needs a login, but anyone can call it: without a security feature, Liberty ignores every @RolesAllowed."
                            .formatted(pair.getKey()),
                        "Put mpJwt or appSecurity in featureManager, and set up the login.")
                    .mistakeIf(
                        facts.isAllSeen()
                            && facts
                                .code()
                                .withLibraries()
                                .implementations("ws.rs.container.ContainerRequestFilter")
                                .isEmpty()))
        .toList();
  }
}

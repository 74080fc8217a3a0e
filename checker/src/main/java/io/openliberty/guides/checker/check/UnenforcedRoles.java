package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.stream.Stream;

/** A documented login that rests on {@code @RolesAllowed}, on a server that ignores it. */
public final class UnenforcedRoles {
  private static final Kind KIND = new Kind("unenforced-security", "recipes/security.adoc#jwt");

  private UnenforcedRoles() {}

  public static List<Finding> find(Facts facts) {
    boolean byHand =
        Stream.of("ContainerRequestFilter", "servlet/Filter", "HttpFilter", "AroundInvoke")
            .anyMatch(facts.code()::anyContains);
    if (byHand
        || facts.log().features().isEmpty()
        || facts.log().hasFeature("(appsecurity|mpjwt)-.*")) {
      return List.of();
    }
    return facts.endpoints().pairs().entrySet().stream()
        .filter(pair -> needsLogin(facts.document(), pair.getKey()) && hasRoles(pair.getValue()))
        .limit(1)
        .map(
            pair ->
                KIND.at(
                    facts.serverXml(),
                    "The document says that %s needs a login, but anyone can call it: without a security feature, Liberty ignores every @RolesAllowed."
                        .formatted(pair.getKey()),
                    "Put mpJwt or appSecurity in featureManager, and set up the login."))
        .toList();
  }

  private static boolean needsLogin(Document document, Operation operation) {
    Node holder = operation.node().has("security") ? operation.node() : document.root();
    return !holder.get("security").children().isEmpty();
  }

  private static boolean hasRoles(Route route) {
    return route.annotation("annotation.security.RolesAllowed").isPresent();
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;

/** Liberty puts all resources below the path of one Application, however many there are. */
public final class SecondApplication {

  private SecondApplication() {}

  public static List<Finding> find(RuleContext context) {
    EndpointIndex endpoints = context.endpoints();
    List<Finding> findings = new ArrayList<>();
    if (endpoints.applications().stream().flatMap(it -> it.type().stream()).distinct().count()
        < 2) {
      return findings;
    }
    for (RestApplication application : endpoints.applications()) {
      // What is hidden or not scanned is missing on purpose.
      List<Endpoint> routes =
          endpoints.all().stream()
              .filter(application::serves)
              .filter(it -> !endpoints.operations(it).isEmpty())
              .toList();
      List<Endpoint> missing =
          routes.stream()
              .filter(
                  endpoint ->
                      isMisfiled(endpoints, endpoint)
                          || endpoints.operations(endpoint).stream()
                              .noneMatch(it -> endpoints.isAt(it, application.address(endpoint))))
              .toList();
      Optional<ClassInfo> type = application.type().filter(context.scanning()::reads);
      if (type.isPresent()
          && !missing.isEmpty()
          && (missing.size() == routes.size()
              || !application.listed().isEmpty()
              || missing.stream().anyMatch(it -> isMisfiled(endpoints, it)))) {
        List<String> addresses =
            missing.stream()
                .map(it -> it.httpMethod() + " " + application.address(it).plain())
                .toList();
        findings.add(
            Kind.SECOND_APPLICATION
                .at(
                    context.code().place(type.get()),
                    "%s is a second Application. It answers %s, which the document lacks: Liberty puts every resource below one Application's path."
                        .formatted(Code.simpleName(type.get()), Text.firstFew(addresses)),
                    "Keep one Application, and move the prefix into the resources' @Path. Or give each Application a war of its own.")
                .about(Topics.PATHS)
                .suppresses(
                    missing.stream()
                        .flatMap(it -> endpoints.operations(it).stream())
                        .flatMap(
                            it ->
                                Stream.of(
                                    Topics.serving(it),
                                    it.node().pointer(),
                                    it.pathItem().pointer()))
                        .toList()));
      }
    }
    return findings;
  }

  /** Below an Application that doesn't serve it. A static file may have its true path as well. */
  private static boolean isMisfiled(EndpointIndex endpoints, Endpoint endpoint) {
    return endpoints.operations(endpoint).stream()
        .anyMatch(
            operation ->
                endpoints.applications().stream()
                    .filter(it -> it.serves(endpoint))
                    .noneMatch(it -> endpoints.isAt(operation, it.address(endpoint))));
  }
}

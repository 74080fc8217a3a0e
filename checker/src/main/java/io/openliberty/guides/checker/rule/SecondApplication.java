package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.PathTemplate;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "second-application",
    level = Level.MISTAKE,
    summary = "The endpoints of a second Application are not documented under their real paths.",
    explanation = "Liberty puts every resource below the path of one Application.",
    recipe = "recipes/scanning.adoc#several-applications")
final class SecondApplication extends Rule {

  @Override
  void check() {
    if (endpoints.applicationClasses().size() > 1) {
      endpoints.applications().forEach(this::check);
    }
  }

  private void check(RestApplication application) {
    // What is hidden or not scanned is missing on purpose.
    List<Endpoint> served =
        endpoints.all().stream()
            .filter(it -> application.serves(it) && !endpoints.operations(it).isEmpty())
            .toList();
    List<Endpoint> missing =
        served.stream().filter(it -> isMisfiled(it) || !isDocumentedIn(application, it)).toList();
    Optional<ClassInfo> type = application.type().filter(scanning::reads);
    if (type.isEmpty() || missing.isEmpty()) {
      return;
    }
    if (missing.size() == served.size()
        || !application.listed().isEmpty()
        || missing.stream().anyMatch(this::isMisfiled)) {
      List<String> addresses =
          missing.stream()
              .map(it -> it.httpMethod() + " " + application.address(it).plain())
              .toList();
      FindingDraft finding =
          report(type.get())
              .cause(
                  "%s is a second Application. It serves %s, which the document lacks: Liberty puts every resource below one Application's path.",
                  type.get(), addresses)
              .fix(
                  "Document one Application: list the other, and the resources that only it serves, in mp.openapi.scan.exclude.classes.")
              .orChangeService(
                  "Keep one Application, and move the prefix into the resources' @Path.")
              .about(Topics.BASE_PATH);
      missing.stream()
          .flatMap(it -> endpoints.operations(it).stream())
          .forEach(it -> finding.suppresses(Topics.whole(it)));
    }
  }

  private boolean isDocumentedIn(RestApplication application, Endpoint endpoint) {
    return endpoints.operations(endpoint).stream()
        .anyMatch(it -> endpoints.isAt(it, application.address(endpoint)));
  }

  /** Below an Application that doesn't serve it. A static file may have its true path as well. */
  private boolean isMisfiled(Endpoint endpoint) {
    List<PathTemplate> addresses =
        endpoints.applications().stream()
            .filter(it -> it.serves(endpoint))
            .map(it -> it.address(endpoint))
            .toList();
    return endpoints.operations(endpoint).stream()
        .anyMatch(operation -> addresses.stream().noneMatch(it -> endpoints.isAt(operation, it)));
  }
}

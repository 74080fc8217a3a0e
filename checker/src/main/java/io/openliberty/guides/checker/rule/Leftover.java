package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import io.openliberty.guides.checker.server.Deployment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;

@RuleInfo(
    name = "leftover",
    level = Level.HINT,
    otherLevelIf = "it makes the document invalid",
    summary = "A deleted class, file or application still affects the document.",
    explanation = "Dev mode doesn't remove everything that it built.",
    recipe = "recipes/scanning.adoc#leftovers")
final class Leftover extends Rule {

  private static final String FIX = "Delete this file, or stop the server and run mvn clean.";

  @Override
  void check() {
    code.files().stream()
        .filter(it -> scanning.reads(it.info()) && isStale(it))
        .forEach(this::checkClass);
    Disk.children(project.path(project.builtResources() + "META-INF")).forEach(this::checkCopy);
    context.deployment().own().ifPresent(this::checkApplications);
  }

  private void checkClass(ClassFile file) {
    List<Node> traces = new ArrayList<>();
    endpoints.all().stream()
        .filter(endpoint -> endpoint.resource().equals(file.info()))
        .forEach(endpoint -> endpoints.operations(endpoint).forEach(it -> traces.add(it.node())));
    boolean served = !traces.isEmpty();
    Node schema = document.root().at("/components/schemas").get(Bodies.schemaName(file.info()));
    if (schema.exists() && Annotations.has(file.info(), "media.Schema")) {
      traces.add(schema);
    }
    if (!traces.isEmpty()) {
      FindingDraft finding =
          report(Place.of(file.name()))
              .cause(
                  "%s is gone from the source, but its class file keeps %s in the document.",
                  file.info(), traces)
              .fix(FIX)
              .fixMayChangeServiceIf(served);
      traces.forEach(trace -> trace.all().forEach(it -> finding.suppresses(it.pointer())));
      traces.forEach(trace -> finding.suppresses(trace.text("operationId")));
    }
  }

  private boolean isStale(ClassFile file) {
    ClassInfo type = file.info();
    DotName outer = type.enclosingClass();
    if (outer != null) {
      return code.own(outer.toString())
          .map(it -> !it.info().memberClasses().contains(type.name()) || isStale(it))
          .orElse(true);
    }
    // Other languages, and classes that the build unpacks, have no source here either.
    String family = type.name().toString().replaceFirst("^([^.]+\\.[^.]+\\.).*", "$1");
    return code.source(type).isEmpty()
        && file.isJava()
        && code.any(it -> hasSource(it) && it.info().name().toString().startsWith(family))
        && !code.any(it -> hasSource(it) && it.uses(type));
  }

  private boolean hasSource(ClassFile file) {
    return code.source(file.info()).isPresent();
  }

  private void checkCopy(Path copy) {
    String source = Project.RESOURCES + "META-INF/" + Disk.name(copy);
    if ((StaticFile.PLACES.contains(source) || Settings.FILES.contains(source))
        && project.files().stream().noneMatch(it -> it.endsWith("/" + Disk.name(copy)))) {
      report(Place.of(project.name(copy)))
          .cause("Liberty still reads the build's copy of a file that the sources no longer have.")
          .fix(FIX)
          .fixMayChangeServiceIf(Settings.FILES.contains(source));
    }
  }

  private void checkApplications(Deployment.Application own) {
    // Its endpoints may be the same as the project's, below another context root.
    boolean foreignOperations =
        document.operations().size() > endpoints.pairs().values().stream().distinct().count();
    for (Deployment.Application other : context.deployment().applications()) {
      boolean documented =
          log.isRunning(other.name()) && log.last("CWWKO1660I", other.name()).isPresent();
      if (!other.equals(own)
          && !other.wanted()
          && documented
          && (other.isOwn() || foreignOperations)) {
        report(Place.of(project.name(other.file())))
            .cause(
                "The server also runs %s, which is in the document though the project does not deploy it.",
                quote(other.name()))
            .fix("If it belongs there, declare it in server.xml.")
            .orChangeService("Stop the server, and run mvn clean, which removes it.");
      }
    }
  }
}

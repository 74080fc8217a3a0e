package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Text;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;

/** What the build still holds of deleted sources, and Liberty still puts into the document. */
public final class StaleClasses {
  private static final String FIX = "Delete this file, or stop the server and run mvn clean.";

  private StaleClasses() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    for (ClassFile file : context.code().files()) {
      List<Node> traces = isStale(context.code(), file) ? traces(context, file.info()) : List.of();
      if (!traces.isEmpty()) {
        findings.add(
            Kind.LEFTOVER
                .at(
                    Place.of(file.name()),
                    "%s is gone from the source, but its class file keeps %s in the document."
                        .formatted(Code.simpleName(file.info()), Text.firstFew(traces)),
                    FIX)
                .suppresses(
                    traces.stream()
                        .flatMap(Node::all)
                        .flatMap(
                            it ->
                                Stream.of(
                                    it.pointer(),
                                    it.key().equals("operationId") ? it.text() : it.pointer()))
                        .toList()));
      }
    }
    Project project = context.project();
    for (Path copy : Disk.children(project.path(project.builtResources() + "META-INF"))) {
      String source = Project.RESOURCES + "META-INF/" + Disk.name(copy);
      if (project.files().stream().noneMatch(it -> it.endsWith("/" + Disk.name(copy)))
          && (StaticFile.PLACES.contains(source) || Settings.FILES.contains(source))) {
        findings.add(
            Kind.LEFTOVER.at(
                Place.of(project.name(copy)),
                "Liberty still reads the build's copy of a file that the sources no longer have.",
                FIX));
      }
    }
    return findings;
  }

  private static boolean isStale(Code code, ClassFile file) {
    ClassInfo type = file.info();
    DotName outer = type.enclosingClass();
    if (outer != null) {
      return code.own(outer.toString())
          .map(it -> !it.info().memberClasses().contains(type.name()) || isStale(code, it))
          .orElse(true);
    }
    // Other languages, and classes that the build unpacks, have no source here either.
    String family = type.name().toString().replaceFirst("^([^.]+\\.[^.]+\\.).*", "$1");
    return code.source(type).isEmpty()
        && file.isJava()
        && code.classes().stream()
            .anyMatch(it -> it.name().toString().startsWith(family) && code.source(it).isPresent())
        && code.files().stream()
            .noneMatch(it -> code.source(it.info()).isPresent() && it.uses(type));
  }

  private static List<Node> traces(RuleContext context, ClassInfo type) {
    Stream<Node> operations =
        context.endpoints().all().stream()
            .filter(endpoint -> endpoint.resource().equals(type))
            .flatMap(endpoint -> context.endpoints().operations(endpoint).stream())
            .map(Operation::node);
    Stream<Node> schema =
        Stream.of(context.document().root().at("/components/schemas").get(Bodies.schemaName(type)))
            .filter(node -> node.exists() && Annotations.has(type, "media.Schema"));
    return Stream.concat(operations, schema).filter(any -> context.scanning().reads(type)).toList();
  }
}

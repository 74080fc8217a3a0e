package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Member;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.facts.Endpoints;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import io.openliberty.guides.checker.project.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Type;

/** Scan settings that leave out what the document needs. To leave out a resource may be meant. */
public final class ScanSettings {

  private ScanSettings() {}

  public static List<Finding> find(Facts facts) {
    Optional<Setting> off = facts.scanning().turnedOff();
    if (off.isPresent()) {
      return turnedOff(facts, off.get());
    }
    Map<Setting, Set<String>> omitted = new LinkedHashMap<>();
    needed(facts)
        .forEach(
            type ->
                facts
                    .scanning()
                    .leavingOut(type)
                    .ifPresent(
                        setting ->
                            omitted
                                .computeIfAbsent(setting, any -> new LinkedHashSet<>())
                                .add(Code.simpleName(type))));
    return omitted.entrySet().stream()
        .map(
            entry ->
                Kind.LEFT_OUT_OF_SCAN
                    .at(
                        entry.getKey().place(),
                        "%s leaves out %s, which the document needs."
                            .formatted(entry.getKey().key(), Words.some(entry.getValue())),
                        "Let the scan take in the Application class, the resources and the classes of their bodies, or delete the setting.")
                    .about(entry.getKey().key())
                    .shows(
                        facts.endpoints().withoutPrefix().isEmpty()
                            ? Subjects.EMPTY
                            : Subjects.PATHS)
                    .shows(Subjects.stubs(facts)))
        .toList();
  }

  private static List<Finding> turnedOff(Facts facts, Setting setting) {
    List<Operation> operations = facts.document().operations();
    if (!operations.isEmpty() && operations.stream().allMatch(it -> it.node().has("responses"))) {
      return unlisted(facts, setting);
    }
    String lack =
        facts
            .staticFile()
            .map(file -> file.file() + " does not describe the operations in full.")
            .orElse("there is no " + StaticFile.PLACES.get(0));
    return List.of(
        Kind.LEFT_OUT_OF_SCAN
            .at(
                setting.place(),
                "Annotation scanning is off, and " + lack,
                "Delete the line " + OASConfig.SCAN_DISABLE + ", or supply the complete document.")
            .mistakeIf(true)
            .about(Subjects.STATIC_FILE)
            .shows(Subjects.EMPTY)
            .shows(Subjects.stubs(facts)));
  }

  private static List<Finding> unlisted(Facts facts, Setting setting) {
    Endpoints endpoints = facts.endpoints();
    return endpoints.routes().stream()
        .filter(
            route ->
                !route.isHidden()
                    && !route.verb().matches("\\*|HEAD|OPTIONS")
                    && endpoints.operations(route).isEmpty()
                    && endpoints.withoutPrefix().isEmpty())
        .filter(route -> endpoints.applications().stream().anyMatch(it -> it.serves(route)))
        .map(
            route ->
                Kind.LEFT_OUT_OF_SCAN.at(
                    facts.code().place(route.method()),
                    "The code serves %s %s, which the static file lacks, and %s turns scanning off."
                        .formatted(route.verb(), route.path().plain(), setting.key()),
                    "Describe it in the file, or mark the method @Operation(hidden = true)."))
        .toList();
  }

  /** The classes for whose absence from the scan the document shows signs. */
  private static List<ClassInfo> needed(Facts facts) {
    Endpoints endpoints = facts.endpoints();
    List<ClassInfo> needed = new ArrayList<>();
    boolean prefixLost = !endpoints.withoutPrefix().isEmpty();
    // Where there are several, leaving one out is the way to choose the other.
    if (prefixLost
        && endpoints.applications().stream()
            .flatMap(it -> it.type().stream())
            .noneMatch(facts.scanning()::reads)) {
      endpoints.applications().forEach(application -> application.type().ifPresent(needed::add));
    }
    for (Route route : endpoints.routes()) {
      boolean excluded =
          facts
              .scanning()
              .leavingOut(route.resource())
              .filter(it -> it.key().toLowerCase(Locale.ROOT).contains("exclude"))
              .isPresent();
      boolean described =
          !route.isHidden()
              && route.method().annotations().stream().anyMatch(Annotations::isOpenApi);
      boolean absent =
          endpoints.operations(route).stream().noneMatch(it -> it.node().has("responses"));
      if (absent && (facts.document().operations().isEmpty() || (described && !excluded))) {
        needed.add(route.resource());
      }
      if (prefixLost && facts.scanning().reads(route.resource())) {
        Type result = JsonTypes.unwrap(route.returnType());
        facts
            .code()
            .own(JsonTypes.content(result).orElse(result).name().toString())
            .map(ClassFile::info)
            .filter(any -> !needed.isEmpty())
            .ifPresent(needed::add);
      }
    }
    facts.bodies().models().stream()
        .filter(
            model ->
                model.properties().isEmpty() && model.members().stream().anyMatch(Member::sent))
        .filter(
            model ->
                model.schema().keys().stream().allMatch(key -> key.matches("type|description")))
        .filter(model -> facts.document().types(model.schema()).stream().allMatch("object"::equals))
        .forEach(model -> needed.add(model.type()));
    return needed;
  }
}

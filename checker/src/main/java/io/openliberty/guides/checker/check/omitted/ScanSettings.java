package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Text;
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

  public static List<Finding> find(RuleContext context) {
    Optional<Setting> off = context.scanning().turnedOff();
    if (off.isPresent()) {
      return turnedOff(context, off.get());
    }
    Map<Setting, Set<String>> omitted = new LinkedHashMap<>();
    needed(context)
        .forEach(
            type ->
                context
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
                            .formatted(entry.getKey().key(), Text.firstFew(entry.getValue())),
                        "Let the scan take in the Application class, the resources and the classes of their bodies, or delete the setting.")
                    .about(entry.getKey().key())
                    .suppresses(
                        context.endpoints().withoutPrefix().isEmpty() ? Topics.EMPTY : Topics.PATHS)
                    .suppresses(Topics.stubs(context)))
        .toList();
  }

  private static List<Finding> turnedOff(RuleContext context, Setting setting) {
    List<Operation> operations = context.document().operations();
    if (!operations.isEmpty() && operations.stream().allMatch(it -> it.node().has("responses"))) {
      return unlisted(context, setting);
    }
    String lack =
        context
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
            .about(Topics.STATIC_FILE)
            .suppresses(Topics.EMPTY)
            .suppresses(Topics.stubs(context)));
  }

  private static List<Finding> unlisted(RuleContext context, Setting setting) {
    EndpointIndex endpoints = context.endpoints();
    return endpoints.all().stream()
        .filter(
            endpoint ->
                !endpoint.isHidden()
                    && !endpoint.httpMethod().matches("\\*|HEAD|OPTIONS")
                    && endpoints.operations(endpoint).isEmpty()
                    && endpoints.withoutPrefix().isEmpty())
        .filter(endpoint -> endpoints.applications().stream().anyMatch(it -> it.serves(endpoint)))
        .map(
            endpoint ->
                Kind.LEFT_OUT_OF_SCAN.at(
                    context.code().place(endpoint.method()),
                    "The code serves %s %s, which the static file lacks, and %s turns scanning off."
                        .formatted(endpoint.httpMethod(), endpoint.path().plain(), setting.key()),
                    "Describe it in the file, or mark the method @Operation(hidden = true)."))
        .toList();
  }

  /** The classes for whose absence from the scan the document shows signs. */
  private static List<ClassInfo> needed(RuleContext context) {
    EndpointIndex endpoints = context.endpoints();
    List<ClassInfo> needed = new ArrayList<>();
    boolean prefixLost = !endpoints.withoutPrefix().isEmpty();
    // Where there are several, leaving one out is the way to choose the other.
    if (prefixLost
        && endpoints.applications().stream()
            .flatMap(it -> it.type().stream())
            .noneMatch(context.scanning()::reads)) {
      endpoints.applications().forEach(application -> application.type().ifPresent(needed::add));
    }
    for (Endpoint endpoint : endpoints.all()) {
      boolean excluded =
          context
              .scanning()
              .leavingOut(endpoint.resource())
              .filter(it -> it.key().toLowerCase(Locale.ROOT).contains("exclude"))
              .isPresent();
      boolean described =
          !endpoint.isHidden()
              && endpoint.method().annotations().stream().anyMatch(Annotations::isOpenApi);
      boolean absent =
          endpoints.operations(endpoint).stream().noneMatch(it -> it.node().has("responses"));
      if (absent && (context.document().operations().isEmpty() || (described && !excluded))) {
        needed.add(endpoint.resource());
      }
      if (prefixLost && context.scanning().reads(endpoint.resource())) {
        Type result = JsonTypes.unwrap(endpoint.returnType());
        context
            .code()
            .own(JsonTypes.content(result).orElse(result).name().toString())
            .map(ClassFile::info)
            .filter(any -> !needed.isEmpty())
            .ifPresent(needed::add);
      }
    }
    context.bodies().models().stream()
        .filter(
            model ->
                model.properties().isEmpty() && model.members().stream().anyMatch(Property::sent))
        .filter(
            model ->
                model.schema().keys().stream().allMatch(key -> key.matches("type|description")))
        .filter(
            model -> context.document().types(model.schema()).stream().allMatch("object"::equals))
        .forEach(model -> needed.add(model.type()));
    return needed;
  }
}

package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.RestApplication;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.project.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Type;

/** To leave out a resource may be meant, so the document must show that something is missing. */
@RuleInfo(
    name = "left-out-of-scan",
    level = Level.HINT,
    otherLevelIf = "the document is then empty, incomplete or has wrong paths",
    summary = "An mp.openapi.scan setting leaves out a class that the document needs.",
    explanation = "The settings apply to models and the Application too.",
    recipe = "recipes/scanning.adoc#scan-settings",
    needs = Needs.SERVER)
final class LeftOutOfScan extends Rule {

  @Override
  void check() {
    Optional<Setting> off = scanning.turnedOff();
    if (off.isPresent()) {
      checkStaticFile(off.get());
      return;
    }
    Map<Setting, Set<String>> omitted = new LinkedHashMap<>();
    for (ClassInfo type : needed()) {
      for (Setting setting : scanning.leavingOut(type).stream().toList()) {
        omitted.computeIfAbsent(setting, key -> new LinkedHashSet<>()).add(Code.simpleName(type));
      }
    }
    for (Setting setting : omitted.keySet()) {
      report(setting.place())
          .cause("%s leaves out %s, which the document needs.", setting.key(), omitted.get(setting))
          .fix(
              "Let the scan take in the Application class, the resources and the classes of their bodies, or delete the setting.")
          .about(setting.key())
          .suppresses(endpoints.withoutPrefix().isEmpty() ? Topics.NO_OPERATIONS : Topics.BASE_PATH)
          .suppresses(Topics.unfinishedOperations(context));
    }
  }

  private void checkStaticFile(Setting setting) {
    List<Operation> operations = document.operations();
    if (operations.isEmpty() || !operations.stream().allMatch(it -> it.responses().exists())) {
      String lack =
          staticFile
              .map(file -> file.file() + " does not describe the operations in full.")
              .orElse("there is no " + StaticFile.PLACES.get(0));
      report(setting.place())
          .cause("Annotation scanning is off, and %s", lack)
          .fix("Delete the line %s, or supply the complete document.", OASConfig.SCAN_DISABLE)
          .asMistake()
          .about(Topics.STATIC_FILE)
          .suppresses(Topics.NO_OPERATIONS)
          .suppresses(Topics.unfinishedOperations(context));
    } else if (endpoints.withoutPrefix().isEmpty()) {
      endpoints.all().forEach(endpoint -> checkListed(endpoint, setting));
    }
  }

  private void checkListed(Endpoint endpoint, Setting setting) {
    Optional<RestApplication> application =
        endpoints.applications().stream().filter(it -> it.serves(endpoint)).findFirst();
    if (application.isPresent()
        && !endpoint.isHidden()
        && !endpoint.httpMethod().matches("\\*|HEAD|OPTIONS")
        && endpoints.operations(endpoint).isEmpty()) {
      report(endpoint.method())
          .cause(
              "The code serves %s %s, which the static file lacks, and %s turns scanning off.",
              endpoint.httpMethod(), application.get().address(endpoint).plain(), setting.key())
          .fix("Describe it in the file, or mark the method @Operation(hidden = true).");
    }
  }

  /** The classes for whose absence from the scan the document shows signs. */
  private List<ClassInfo> needed() {

    List<ClassInfo> needed = new ArrayList<>();
    boolean prefixLost = !endpoints.withoutPrefix().isEmpty();
    // Where there are several, leaving one out is the way to choose the other.
    if (prefixLost && endpoints.applicationClasses().stream().noneMatch(scanning::reads)) {
      needed.addAll(endpoints.applicationClasses());
    }
    for (Endpoint endpoint : endpoints.all()) {
      boolean excluded =
          scanning
              .leavingOut(endpoint.resource())
              .filter(it -> it.key().matches("(?i).*exclude.*"))
              .isPresent();
      boolean described =
          !endpoint.isHidden()
              && endpoint.method().annotations().stream().anyMatch(Annotations::isOpenApi);
      boolean absent =
          endpoints.operations(endpoint).stream().noneMatch(it -> it.responses().exists());
      if (absent && (document.operations().isEmpty() || (described && !excluded))) {
        needed.add(endpoint.resource());
      }
      if (prefixLost && !needed.isEmpty() && scanning.reads(endpoint.resource())) {
        Type result = JsonTypes.unwrap(endpoint.returnType());
        code.own(JsonTypes.content(result).orElse(result)).ifPresent(needed::add);
      }
    }
    bodies.models().stream()
        .filter(this::hasEmptySchema)
        .forEach(model -> needed.add(model.type()));
    return needed;
  }

  private boolean hasEmptySchema(Bodies.Model model) {
    return model.documented().isEmpty()
        && model.properties().stream().anyMatch(it -> it.isIn(Direction.RESPONSE))
        && model.schema().keys().stream().allMatch(key -> key.matches("type|description"))
        && document.types(model.schema()).stream().allMatch("object"::equals);
  }
}

package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jboss.jandex.ClassInfo;

/** What only OpenAPI 3.1 has, in a project that serves 3.0. */
public final class DroppedIn30 {
  private static final String FIX =
      "Serve OpenAPI 3.1, or do without: a license can have a url, and a summary can go into the description.";
  private static final List<String> POINTERS =
      List.of("/webhooks", "/components/pathItems", "/info/summary", "/info/license/identifier");

  private DroppedIn30() {}

  public static List<Finding> find(RuleContext context) {
    if (!context.document().isVersion30()) {
      return List.of();
    }
    Set<String> dropped = new LinkedHashSet<>();
    List<Place> places = new ArrayList<>();
    for (String pointer : POINTERS) {
      List<Place> writers =
          context.document().root().at(pointer).exists() ? List.of() : writers(context, pointer);
      if (!writers.isEmpty()) {
        dropped.add(pointer.substring(1).replace('/', '.'));
        places.addAll(writers);
      }
    }
    List<Finding> findings = new ArrayList<>();
    if (!dropped.isEmpty()) {
      findings.add(
          Kind.DROPPED_IN_3_0.at(
              Place.all(places),
              "The server serves OpenAPI 3.0, so Liberty drops " + String.join(", ", dropped) + ".",
              FIX));
    }
    for (ClassInfo type : context.code().classes()) {
      List<String> warnings =
          context.current().all("CWWKO1687W").stream()
              .filter(it -> it.names(type.name().toString()))
              .map(ServerLog.Message::firstLine)
              .toList();
      if (!warnings.isEmpty() && !places.contains(context.code().place(type))) {
        findings.add(
            Kind.DROPPED_IN_3_0.at(
                context.code().place(type),
                warnings.get(0),
                "Serve OpenAPI 3.1, or say it in the description."));
      }
    }
    return findings;
  }

  private static List<Place> writers(RuleContext context, String pointer) {
    List<Place> places = new ArrayList<>();
    context
        .staticFile()
        .filter(file -> file.has(pointer))
        .ifPresent(file -> places.add(file.place(pointer)));
    for (ClassFile hook : context.filterAndReader()) {
      if (sets(hook, pointer)) {
        places.add(context.code().place(hook.info()));
      }
    }
    return places;
  }

  private static boolean sets(ClassFile hook, String pointer) {
    return switch (pointer) {
      case "/webhooks" -> hook.calls("OpenAPI", "webhooks", "setWebhooks", "addWebhook");
      case "/info/license/identifier" -> hook.calls("License", "identifier", "setIdentifier");
      case "/info/summary" -> hook.calls("Info", "summary", "setSummary");
      default -> hook.calls("Components", "pathItems", "setPathItems", "addPathItem");
    };
  }
}

package io.openliberty.guides.checker.check.hooks;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.ClassInfo;

/** A filter or model reader that never runs, since no setting names it. */
public final class UnregisteredHooks {

  private UnregisteredHooks() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    // A whole static file is often the saved work of a filter that has then been retired.
    if (context.scanning().turnedOff().isPresent()) {
      return findings;
    }
    UnusableHooks.ROLES.forEach(
        (key, role) -> {
          List<ClassInfo> filterAndReader =
              context.code().implementations(UnusableHooks.PACKAGE + role);
          if (context.settings().get(key).isEmpty()
              && filterAndReader.stream().noneMatch(hook -> mayRun(context, hook))) {
            filterAndReader.stream()
                .filter(hook -> context.code().source(hook).isPresent())
                .findFirst()
                .map(
                    hook ->
                        Kind.UNREGISTERED_HOOK
                            .at(
                                context.code().place(hook),
                                "%s never runs, since %s is not set."
                                    .formatted(Code.simpleName(hook), key),
                                "Add %s=%s to %s"
                                    .formatted(key, hook.name(), Settings.FILES.get(0)))
                            .about(key))
                .ifPresent(findings::add);
          }
        });
    return findings;
  }

  /** A profile, a Dockerfile or the server's environment may name it. */
  private static boolean mayRun(RuleContext context, ClassInfo hook) {
    ClassFile file = context.code().own(hook).orElseThrow();
    Optional<String> source = context.code().source(hook).map(JavaSource::file);
    boolean named =
        context.project().mentioning(hook.name().toString()).stream()
            .filter(other -> !source.equals(Optional.of(other)))
            .anyMatch(
                other ->
                    context
                        .project()
                        .text(other)
                        .lines()
                        .anyMatch(
                            it ->
                                it.contains(hook.name().toString())
                                    && !it.strip().startsWith("#")));
    boolean leftTraces =
        context
            .document()
            .root()
            .all()
            .filter(node -> node.key().matches("title|description|summary|url|x-.*"))
            .anyMatch(node -> !node.text().isEmpty() && file.texts().contains(node.text()));
    return named || leftTraces;
  }
}

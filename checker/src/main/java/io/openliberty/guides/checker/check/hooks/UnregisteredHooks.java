package io.openliberty.guides.checker.check.hooks;

import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.facts.Facts;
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

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    // A whole static file is often the saved work of a filter that has then been retired.
    if (facts.scanning().turnedOff().isPresent()) {
      return findings;
    }
    UnusableHooks.ROLES.forEach(
        (key, role) -> {
          List<ClassInfo> hooks = facts.code().implementations(UnusableHooks.PACKAGE + role);
          if (facts.settings().get(key).isEmpty()
              && hooks.stream().noneMatch(hook -> mayRun(facts, hook))) {
            hooks.stream()
                .filter(hook -> facts.code().source(hook).isPresent())
                .findFirst()
                .map(
                    hook ->
                        Kind.UNREGISTERED_HOOK
                            .at(
                                facts.code().place(hook),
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
  private static boolean mayRun(Facts facts, ClassInfo hook) {
    ClassFile file = facts.code().own(hook).orElseThrow();
    Optional<String> source = facts.code().source(hook).map(JavaSource::file);
    boolean named =
        facts.project().mentioning(hook.name().toString()).stream()
            .filter(other -> !source.equals(Optional.of(other)))
            .anyMatch(
                other ->
                    facts
                        .project()
                        .text(other)
                        .lines()
                        .anyMatch(
                            it ->
                                it.contains(hook.name().toString())
                                    && !it.strip().startsWith("#")));
    boolean leftTraces =
        facts
            .document()
            .root()
            .all()
            .filter(node -> node.key().matches("title|description|summary|url|x-.*"))
            .anyMatch(node -> !node.text().isEmpty() && file.texts().contains(node.text()));
    return named || leftTraces;
  }
}

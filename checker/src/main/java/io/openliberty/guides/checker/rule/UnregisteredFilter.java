package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASConfig;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "unregistered-hook",
    level = Level.HINT,
    summary = "No setting names the filter or model reader.",
    explanation = "Liberty doesn't scan for these classes, so it never runs them.",
    recipe = "recipes/filters.adoc#registering")
final class UnregisteredFilter extends Rule {

  private static final String PROSE = "title|description|summary|url|x-.*";

  @Override
  void check() {
    // A whole static file is often the saved work of a filter that has then been retired.
    if (scanning.turnedOff().isEmpty()) {
      check(OASConfig.FILTER, OASFilter.class);
      check(OASConfig.MODEL_READER, OASModelReader.class);
    }
  }

  private void check(String key, Class<?> role) {
    List<ClassInfo> all = code.implementations(role.getName());
    Optional<ClassInfo> type = all.stream().filter(it -> code.source(it).isPresent()).findFirst();
    if (type.isPresent() && settings.get(key).isEmpty() && all.stream().noneMatch(this::mayRun)) {
      report(type.get())
          .cause("%s never runs, since %s is not set.", type.get(), key)
          .fix("Add %s=%s to %s", key, type.get().name(), Settings.FILES.get(0))
          .about(key);
    }
  }

  /** A profile, a Dockerfile or the server's environment may name it. */
  private boolean mayRun(ClassInfo type) {
    String name = type.name().toString();
    String source = code.source(type).map(JavaSource::file).orElse("");
    boolean named =
        project.mentioning(name).stream()
            .filter(file -> !file.equals(source))
            .flatMap(file -> project.text(file).lines())
            .anyMatch(line -> line.contains(name) && !line.strip().startsWith("#"));
    Set<String> texts = new HashSet<>(code.own(type).orElseThrow().texts());
    texts.remove("");
    return named
        || document
            .root()
            .all()
            .anyMatch(it -> it.key().matches(PROSE) && texts.contains(it.text()));
  }
}

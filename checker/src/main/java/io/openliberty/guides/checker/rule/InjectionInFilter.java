package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASConfig;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "injection-in-hook",
    level = Level.HINT,
    otherLevelIf = "the filter then throws an exception",
    summary = "A filter or model reader relies on injection.",
    explanation = "It is not a CDI bean, so nothing is injected.",
    recipe = "recipes/filters.adoc#injection",
    needs = Needs.SERVER)
final class InjectionInFilter extends Rule {

  private static final String NEEDS_CONTAINER =
      "inject.Inject|annotation.(Resource|PostConstruct)|ejb.EJB|ws.rs.core.Context|persistence.PersistenceContext|.*config.inject.ConfigProperty";

  @Override
  void check() {
    check(OASConfig.FILTER, OASFilter.class);
    check(OASConfig.MODEL_READER, OASModelReader.class);
  }

  private void check(String key, Class<?> role) {
    Optional<AnnotationInstance> injection =
        settings.known(key).flatMap(it -> code.own(it.value())).stream()
            .filter(file -> code.isA(file.info(), role.getName()))
            .flatMap(file -> code.hierarchy(file.info()).stream())
            .flatMap(type -> type.annotations().stream())
            .filter(it -> Annotations.matches(it, NEEDS_CONTAINER))
            .filter(it -> !(it.target() instanceof ClassInfo))
            .min(Comparator.comparing(it -> !Annotations.is(it, "inject.Inject")));
    if (injection.isPresent()) {

      AnnotationTarget target = injection.get().target();
      report(target)
          .cause(
              "%s on %s does nothing. Liberty creates an %s with new, so it is no CDI bean.",
              injection.get(), target, role.getSimpleName())
          .fix(
              "%s does nothing in a filter or model reader: delete it, and read settings with ConfigProvider.getConfig().",
              injection.get())
          .suppresses(Topics.FILTER_EXCEPTION);
    }
  }
}

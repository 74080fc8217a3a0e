package io.openliberty.guides.checker.check.hooks;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Setting;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;

/** A filter or model reader that a setting names, and that cannot work. */
public final class UnusableHooks {
  static final Map<String, String> ROLES =
      new TreeMap<>(
          Map.of(OASConfig.FILTER, "OASFilter", OASConfig.MODEL_READER, "OASModelReader"));
  public static final String PACKAGE = "org.eclipse.microprofile.openapi.";

  private static final String NEEDS_CONTAINER =
      "inject.Inject|annotation.(Resource|PostConstruct)|ejb.EJB|ws.rs.core.Context|persistence.PersistenceContext|.*config.inject.ConfigProperty";

  private UnusableHooks() {}

  public static List<Finding> find(RuleContext context) {
    return ROLES.entrySet().stream()
        .flatMap(
            role ->
                context
                    .settings()
                    .known(role.getKey())
                    .flatMap(setting -> check(context, setting, role.getValue()))
                    .map(
                        it ->
                            it.kind() == Kind.UNUSABLE_HOOK
                                ? it.suppresses(Topics.EMPTY)
                                : it.suppresses(NoDocument.THROWN))
                    .stream())
        .toList();
  }

  private static Optional<Finding> check(RuleContext context, Setting setting, String role) {
    Code code = context.code();
    Optional<ClassInfo> type = code.own(setting.value()).map(ClassFile::info);
    // Liberty may have the class from a library, or take another name from its environment.
    boolean failed = context.isEmpty();
    if (type.isEmpty()) {
      return Optional.of(missing(context, setting, role))
          .filter(any -> failed && code.find(setting.value()).isEmpty());
    }
    Optional<Finding> injection = injection(code, type.get(), role);
    if (injection.isPresent() || !failed) {
      return injection;
    }
    String name = Code.simpleName(type.get());
    if (!code.isA(type.get(), PACKAGE + role)) {
      return Optional.of(
          Kind.UNUSABLE_HOOK.at(
              setting.place(),
              name + " is not an " + role + ".",
              "Name another class, or add \"implements %s\" to that one.".formatted(role)));
    }
    boolean creatable =
        Modifier.isPublic(type.get().flags())
            && Code.isConcrete(type.get())
            && type.get().constructors().stream()
                .anyMatch(
                    it ->
                        it.parametersCount() == 0
                            && it.descriptorParametersCount() == 0
                            && Modifier.isPublic(it.flags()));
    return Optional.of(
            Kind.UNUSABLE_HOOK.at(
                code.place(type.get()),
                "Liberty cannot create a " + name + ".",
                "Make the class public and not abstract, with a public constructor of no parameters. A nested class must be static."))
        .filter(any -> !creatable);
  }

  private static Finding missing(RuleContext context, Setting setting, String role) {
    String name = setting.value();
    if (!name.equals(name.strip())) {
      return Kind.UNUSABLE_HOOK.at(
          setting.place(),
          setting.key() + " ends in a space, which Liberty takes as part of the class name.",
          "Delete everything after " + name.strip());
    }
    if (name.contains(",")) {
      return Kind.UNUSABLE_HOOK.at(
          setting.place(),
          setting.key() + " names several classes, and Liberty takes only one.",
          "Name one, and let it call the others.");
    }
    String file = Project.JAVA + name.replace('.', '/') + ".java";
    String declared =
        JavaSource.of(file, context.project().has(file) ? context.project().text(file) : "")
            .className();
    if (context.code().own(declared).isPresent() && context.project().has(file)) {
      return Kind.UNUSABLE_HOOK.at(
          context.project().place(file, "package "),
          "The file's directory does not match its package line, so there is no class "
              + name
              + ".",
          "Correct the package line, or move the file to %s%s.java and change %s"
              .formatted(Project.JAVA, declared.replace('.', '/'), setting.key()));
    }
    String fix =
        context.code().implementations(PACKAGE + role).stream()
            .map(type -> type.name().toString())
            .min(Comparator.comparingInt(other -> Spelling.distance(name, other)))
            .map(other -> "Make it read " + setting.key() + "=" + other)
            .orElse("Write that class below " + Project.JAVA + " first, or delete the setting.");
    return Kind.UNUSABLE_HOOK
        .at(
            setting.place(),
            setting.key() + " names " + quote(name) + ", but there is no such class.",
            fix)
        .about(name.substring(name.lastIndexOf('.') + 1));
  }

  private static Optional<Finding> injection(Code code, ClassInfo type, String role) {
    return code.hierarchy(type).stream()
        .filter(any -> code.isA(type, PACKAGE + role))
        .flatMap(ancestor -> ancestor.info().annotations().stream())
        .filter(
            it ->
                Annotations.shortName(it.name()).matches(NEEDS_CONTAINER)
                    && it.target().kind() != AnnotationTarget.Kind.CLASS)
        .min(Comparator.comparing(it -> !Annotations.is(it, "inject.Inject")))
        .map(
            annotation ->
                Kind.INJECTION_IN_HOOK.at(
                    code.place(annotation.target()),
                    "%s on %s does nothing. Liberty creates an %s with new, so it is no CDI bean."
                        .formatted(
                            Annotations.display(annotation),
                            Code.describe(annotation.target()),
                            role),
                    "%s does nothing in a filter or model reader: delete it, and read settings with ConfigProvider.getConfig()."
                        .formatted(Annotations.display(annotation))));
  }
}

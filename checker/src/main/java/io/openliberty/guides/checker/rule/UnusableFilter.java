package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Setting;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import org.eclipse.microprofile.openapi.OASConfig;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "unusable-hook",
    level = Level.MISTAKE,
    summary = "Liberty cannot create the filter or model reader that a setting names.",
    explanation = "It then serves an empty document.",
    recipe = "recipes/filters.adoc#registering",
    needs = Needs.SERVER)
final class UnusableFilter extends Rule {

  @Override
  void check() {
    // Otherwise Liberty has the class from a library, or another name from its environment.
    if (context.isEmpty()) {
      settings.known(OASConfig.FILTER).ifPresent(it -> check(it, OASFilter.class));
      settings.known(OASConfig.MODEL_READER).ifPresent(it -> check(it, OASModelReader.class));
      findings.forEach(it -> it.suppresses(Topics.NO_DOCUMENT));
    }
  }

  private void check(Setting setting, Class<?> role) {
    if (code.find(setting.value()).isEmpty()) {
      reportMissing(setting, role);
    }
    code.own(setting.value()).ifPresent(file -> check(setting, file.info(), role));
  }

  private void check(Setting setting, ClassInfo type, Class<?> role) {
    boolean hasConstructor =
        type.constructors().stream()
            .anyMatch(it -> it.descriptorParametersCount() == 0 && Modifier.isPublic(it.flags()));
    if (!code.isA(type, role.getName())) {
      report(setting.place())
          .cause("%s is not an %s.", type, role.getSimpleName())
          .fix("Name another class, or add \"implements %s\" to that one.", role.getSimpleName());
    } else if (!hasConstructor || !Modifier.isPublic(type.flags()) || !Code.isConcrete(type)) {
      report(type)
          .cause("Liberty cannot create a %s.", type)
          .fix(
              "Make the class public and not abstract, with a public constructor of no parameters. A nested class must be static.")
          .about(Topics.FILTER_EXCEPTION);
    }
  }

  private void reportMissing(Setting setting, Class<?> role) {
    String name = setting.value();
    String file = sourceFile(name);
    String declared = project.has(file) ? JavaSource.of(file, project.text(file)).className() : "";
    if (!name.equals(name.strip())) {
      report(setting.place())
          .cause(
              "%s ends in a space, which Liberty takes as part of the class name.", setting.key())
          .fix("Delete everything after %s", name.strip());
    } else if (name.contains(",")) {
      report(setting.place())
          .cause("%s names several classes, and Liberty takes only one.", setting.key())
          .fix("Name one, and let it call the others.");
    } else if (code.own(declared).isPresent()) {
      report(project.place(file, "package "))
          .cause(
              "The file's directory does not match its package line, so there is no class %s.",
              name)
          .fix(
              "Correct the package line, or move the file to %s and change %s",
              sourceFile(declared), setting.key());
    } else {
      String fix =
          code.implementations(role.getName()).stream()
              .map(type -> type.name().toString())
              .min(Comparator.comparingInt(other -> Spelling.distance(name, other)))
              .map(other -> "Make it read " + setting.key() + "=" + other)
              .orElse("Write that class below " + Project.JAVA + " first, or delete the setting.");
      report(setting.place())
          .cause("%s names %s, but there is no such class.", setting.key(), quote(name))
          .fix(fix)
          .about(name.substring(name.lastIndexOf('.') + 1));
    }
  }

  private static String sourceFile(String className) {
    return Project.JAVA + className.replace('.', '/') + ".java";
  }
}

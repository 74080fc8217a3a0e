package io.openliberty.guides.checker.rule;

import static java.util.stream.Collectors.groupingBy;

import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.project.JavaSource;
import java.util.List;
import java.util.regex.Pattern;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.ClassType;

@RuleInfo(
    name = "lombok-not-run",
    level = Level.MISTAKE,
    summary = "A class was compiled without Lombok, so it has no getters.",
    explanation =
        "Since JDK 23, javac runs annotation processors only on request, and dev mode doesn't ask.",
    needs = Needs.SOURCES)
final class LombokNotRun extends Rule {

  private static final Pattern MAKES_GETTERS =
      Pattern.compile(
          "@lombok\\.(Getter|Data|Value)\\b|\\bimport\\s+lombok\\.(Getter|Data|Value|\\*)\\s*;(?s:.*)@(Getter|Data|Value)\\b");

  @Override
  void check() {
    code.classes().stream()
        .collect(groupingBy(code::source))
        .forEach((source, classes) -> source.ifPresent(it -> check(it, classes)));
  }

  private void check(JavaSource source, List<ClassInfo> classes) {
    boolean current = !context.failedBuild().unbuilt().contains(source.file());
    if (!current
        || !MAKES_GETTERS.matcher(source.code()).find()
        || source.code().matches("(?s).*\\bNONE\\b.*")
        || classes.stream().anyMatch(it -> hasGeneratedMethod(source, it))) {
      return;
    }
    classes.stream().filter(this::lacksGetters).findFirst().ifPresent(this::reportClass);
  }

  private static boolean hasGeneratedMethod(JavaSource source, ClassInfo type) {
    String madeByJavac = type.isRecord() ? ".*" : type.isEnum() ? "<.*|values|valueOf" : "<.*";
    return type.methods().stream()
        .filter(it -> !it.isSynthetic() && !it.name().matches(madeByJavac))
        .anyMatch(it -> !source.declaresMethod(Code.simpleName(type), it.name()));
  }

  private boolean lacksGetters(ClassInfo type) {
    return Property.of(code, ClassType.create(type.name())).stream()
        .filter(it -> type.field(it.name()) != null)
        .anyMatch(it -> !it.hasGetter() && type.method(it.name()) == null);
  }

  private void reportClass(ClassInfo type) {
    report(type)
        .cause(
            "Lombok did not run on %s, so its class file has none of the getters that the source asks for.",
            type)
        .fix(
            "Run mvn clean, and start dev mode again: a Maven build runs Lombok, if annotationProcessorPaths names it. On JDK 23 and later, dev mode recompiles a saved file without it.")
        .fixChangesService()
        .suppresses(Topics.ofClass(type));
  }
}

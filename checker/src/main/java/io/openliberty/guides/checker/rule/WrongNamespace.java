package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.message.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;

@RuleInfo(
    name = "wrong-namespace",
    level = Level.MISTAKE,
    otherLevelIf = "they are only JSON-B's or Bean Validation's",
    summary = "The code has javax annotations on a jakarta server, or the reverse.",
    explanation = "The server ignores them.",
    recipe = "recipes/scanning.adoc#other-annotations",
    needs = Needs.SERVER)
final class WrongNamespace extends Rule {

  @Override
  void check() {
    boolean jakarta = log.hasFeature("restfulws-.*");
    if (!jakarta && !log.hasFeature("jaxrs-.*")) {
      return;
    }
    String right = jakarta ? "jakarta" : "javax";
    String wrong = jakarta ? "javax" : "jakarta";
    Pattern unreadable = Pattern.compile(wrong + "\\.(ws\\.rs|json\\.bind|validation)\\.");
    List<AnnotationInstance> unread = new ArrayList<>();
    for (ClassInfo type :
        code.classes().stream().filter(context.documentedClasses()::contains).toList()) {
      type.annotations().stream()
          .filter(it -> unreadable.matcher(it.name().toString()).lookingAt())
          .filter(it -> !it.target().hasAnnotation(right + "." + Annotations.shortName(it.name())))
          .findFirst()
          .ifPresent(unread::add);
    }
    if (unread.isEmpty()) {
      return;
    }
    boolean rest = unread.stream().anyMatch(it -> Annotations.matches(it, "ws\\.rs\\..*"));
    FindingDraft finding =
        report(Place.all(unread.stream().map(it -> code.place(it.target())).toList()))
            .cause(
                "The code uses %s, but this server's features read only %s annotations.",
                unread.get(0).name(), right)
            .fix("Import from %s instead of %s, so that the annotations take effect.", right, wrong)
            .fixChangesService()
            .hintIf(!rest || context.deployment().own().isEmpty());
    if (rest) {
      List<ClassInfo> classes = unread.stream().map(it -> Code.classOf(it.target())).toList();
      endpoints.all().stream()
          .filter(it -> classes.contains(it.resource()))
          .flatMap(it -> endpoints.operations(it).stream())
          .forEach(it -> finding.suppresses(Topics.serving(it)));
      finding
          .suppresses(endpoints.withoutPrefix().isEmpty() ? Topics.NO_OPERATIONS : Topics.BASE_PATH)
          .suppresses(Topics.unfinishedOperations(context));
    }
  }
}

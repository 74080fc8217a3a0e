package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;

/** {@code javax} annotations on a server that reads {@code jakarta}, or the other way round. */
public final class WrongNamespace {

  private WrongNamespace() {}

  public static List<Finding> find(RuleContext context) {
    boolean jakarta = context.log().hasFeature("restfulws-.*");
    if (!jakarta && !context.log().hasFeature("jaxrs-.*")) {
      return List.of();
    }
    String right = jakarta ? "jakarta" : "javax";
    String wrong = jakarta ? "javax" : "jakarta";

    Pattern unreadable = Pattern.compile(wrong + "\\.(ws\\.rs|json\\.bind|validation)\\.");
    Set<ClassInfo> used = new HashSet<>();
    context
        .endpoints()
        .all()
        .forEach(
            endpoint ->
                used.addAll(List.of(endpoint.resource(), endpoint.method().declaringClass())));
    context
        .endpoints()
        .applications()
        .forEach(application -> application.type().ifPresent(used::add));
    context.bodies().models().forEach(model -> used.add(model.type()));
    List<AnnotationInstance> unread =
        context.code().classes().stream()
            .filter(used::contains)
            .flatMap(
                type ->
                    type.annotations().stream()
                        .filter(it -> unreadable.matcher(it.name().toString()).lookingAt())
                        .filter(it -> !hasTwin(it, right))
                        .limit(1))
            .toList();
    if (unread.isEmpty()) {
      return List.of();
    }
    boolean rest = unread.stream().anyMatch(it -> it.name().toString().contains(".ws.rs."));
    Finding finding =
        Kind.WRONG_NAMESPACE
            .at(
                Place.all(unread.stream().map(it -> context.code().place(it.target())).toList()),
                "The code uses %s, but this server's features read only %s annotations."
                    .formatted(unread.get(0).name(), right),
                "Import from %s instead of %s, or turn on the features of the code's own generation."
                    .formatted(right, wrong))
            .mistakeIf(rest && context.deployment().own().isPresent());
    String spoilt = context.endpoints().withoutPrefix().isEmpty() ? Topics.EMPTY : Topics.PATHS;
    return List.of(rest ? finding.suppresses(spoilt).suppresses(Topics.stubs(context)) : finding);
  }

  private static boolean hasTwin(AnnotationInstance annotation, String namespace) {
    return annotation
        .target()
        .hasAnnotation(namespace + "." + Annotations.shortName(annotation.name()));
  }
}

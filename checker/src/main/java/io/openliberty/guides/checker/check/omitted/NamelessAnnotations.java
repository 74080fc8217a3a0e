package io.openliberty.guides.checker.check.omitted;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;

/** An annotation that is filed in the document under its name, and vanishes without one. */
public final class NamelessAnnotations {

  /** The element that each one needs, unless it has a {@code ref}. */
  private static final Map<String, String> NAMES =
      Map.of(
          "media.ExampleObject", "name",
          "media.Encoding", "name",
          "media.SchemaProperty", "name",
          "headers.Header", "name",
          "links.Link", "name",
          "callbacks.Callback", "name",
          "tags.Tag", "name",
          "servers.ServerVariable", "name",
          "security.SecurityScheme", "securitySchemeName");

  private static final Map<String, String> RECIPES =
      Map.of(
          "media.ExampleObject",
          "recipes/responses.adoc#named-examples",
          "security.SecurityScheme",
          "recipes/security.adoc#schemes");

  private NamelessAnnotations() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    Set<MethodInfo> documented =
        context.endpoints().pairs().values().stream().map(Endpoint::method).collect(toSet());
    for (ClassInfo type : context.code().classes()) {
      for (AnnotationInstance annotation : type.annotations()) {
        AnnotationTarget target = annotation.target();
        AnnotationTarget holder =
            target instanceof MethodParameterInfo parameter ? parameter.method() : target;
        boolean read =
            holder instanceof MethodInfo method
                ? documented.contains(method)
                : !type.isInterface() || type.name().toString().endsWith("package-info");
        if (read && Annotations.isOpenApi(annotation) && context.scanning().reads(type)) {
          nameless(annotation, false).forEach(lost -> findings.add(explain(context, target, lost)));
        }
      }
    }
    return findings;
  }

  private static Stream<AnnotationInstance> nameless(
      AnnotationInstance annotation, boolean component) {
    String element = nameElement(annotation);
    boolean needsName = component || NAMES.containsKey(Annotations.shortName(annotation.name()));
    // An empty @Tag is the way to say that an operation has none.
    boolean lost =
        needsName
            && !annotation.values().isEmpty()
            && Stream.of(element, "ref").allMatch(it -> Annotations.text(annotation, it).isEmpty())
            && !(Annotations.is(annotation, "media.Schema")
                && annotation.value("implementation") != null);
    return lost
        ? Stream.of(annotation)
        : Annotations.nested(annotation).stream()
            .flatMap(it -> nameless(it, Annotations.is(annotation, "Components")));
  }

  private static String nameElement(AnnotationInstance annotation) {
    return NAMES.getOrDefault(Annotations.shortName(annotation.name()), "name");
  }

  private static Finding explain(
      RuleContext context, AnnotationTarget target, AnnotationInstance lost) {
    String element = nameElement(lost);
    return Kind.MISSING_NAME
        .at(
            context.code().place(target),
            "%s on %s has no %s, so Liberty leaves it out of the document."
                .formatted(Annotations.display(lost), Code.describe(target), element),
            "Give each %s a %s.".formatted(Annotations.display(lost), element))
        .see(RECIPES.getOrDefault(Annotations.shortName(lost.name()), ""))
        .suppresses(element.equals("name") ? List.of() : List.of(Topics.SECURITY));
  }
}

package io.openliberty.guides.checker.rule;

import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import java.util.Set;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;

@RuleInfo(
    name = "missing-name",
    level = Level.HINT,
    summary = "An example, header, link, tag, security scheme or component has no name.",
    explanation = "Liberty leaves it out.")
final class MissingName extends Rule {

  private static final String NAMED =
      "media.(ExampleObject|Encoding|SchemaProperty)|headers.Header|links.Link|callbacks.Callback|tags.Tag|servers.ServerVariable|security.SecurityScheme";

  @Override
  void check() {
    Set<MethodInfo> documented =
        endpoints.pairs().values().stream().map(Endpoint::method).collect(toSet());
    for (ClassInfo type : code.classes().stream().filter(scanning::reads).toList()) {
      for (AnnotationInstance annotation : type.annotations()) {
        AnnotationTarget target = annotation.target();
        AnnotationTarget holder =
            target instanceof MethodParameterInfo parameter ? parameter.method() : target;
        boolean read =
            holder instanceof MethodInfo method
                ? documented.contains(method)
                : !type.isInterface() || type.name().toString().endsWith("package-info");
        if (read && Annotations.isOpenApi(annotation)) {
          check(target, annotation, false);
        }
      }
    }
  }

  private void check(AnnotationTarget target, AnnotationInstance annotation, boolean component) {
    boolean scheme = Annotations.is(annotation, "security.SecurityScheme");
    String element = scheme ? "securitySchemeName" : "name";
    boolean named =
        !Annotations.text(annotation, element).isEmpty()
            || !Annotations.text(annotation, "ref").isEmpty()
            || (Annotations.is(annotation, "media.Schema")
                && annotation.value("implementation") != null);
    // An empty @Tag is the way to say that an operation has none.
    if (named
        || annotation.values().isEmpty()
        || !(component || Annotations.matches(annotation, NAMED))) {
      Annotations.nested(annotation)
          .forEach(it -> check(target, it, Annotations.is(annotation, "Components")));
      return;
    }
    String name = Annotations.display(annotation);
    FindingDraft finding =
        report(target)
            .cause(
                "%s on %s has no %s, so Liberty leaves it out of the document.",
                name, target, element)
            .fix("Give each %s a %s.", name, element);
    if (scheme) {
      finding.recipe("recipes/security.adoc#schemes").suppresses(Topics.SECURITY);
    } else if (name.equals("@ExampleObject")) {
      finding.recipe("recipes/responses.adoc#named-examples");
    }
  }
}

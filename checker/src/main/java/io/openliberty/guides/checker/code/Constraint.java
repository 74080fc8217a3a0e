package io.openliberty.guides.checker.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jboss.jandex.AnnotationInstance;

/**
 * A Bean Validation constraint that a schema can express.
 *
 * @param annotation as the code has it, which may be a custom constraint that includes this one
 * @param keywords a pattern for the schema keywords, any of which expresses it
 */
public record Constraint(AnnotationInstance annotation, String keywords) {

  public static final String REQUIRED = "required";
  private static final String LEAST = "min(Length|Items|Properties)";

  /** Also finds the constraints that are repeated, or that a custom constraint is composed of. */
  public static List<Constraint> of(Code code, TypeUse use) {
    List<Constraint> found = new ArrayList<>();
    for (AnnotationInstance written : Annotations.unpacked(use.annotations())) {
      List<AnnotationInstance> parts =
          code.own(written.name().toString())
              .map(it -> it.info().declaredAnnotations())
              .orElse(List.of(written));
      for (AnnotationInstance part : parts) {
        keywords(part).forEach(keywords -> found.add(new Constraint(written, keywords)));
      }
    }
    return found;
  }

  private static List<String> keywords(AnnotationInstance annotation) {
    List<String> keywords = new ArrayList<>();
    switch (Annotations.shortName(annotation.name()).replace("validation.constraints.", "")) {
      case "NotNull" -> keywords.add(REQUIRED);
      case "NotEmpty" -> keywords.addAll(List.of(REQUIRED, LEAST));
      case "NotBlank" -> keywords.addAll(List.of(REQUIRED, "pattern|minLength"));
      case "Pattern", "Digits" -> keywords.add("pattern");
      case "Min", "DecimalMin", "Positive", "PositiveOrZero" ->
          keywords.add("(m|exclusiveM)inimum");
      case "Max", "DecimalMax", "Negative", "NegativeOrZero" ->
          keywords.add("(m|exclusiveM)aximum");
      case "Size" -> {
        if (!Annotations.text(annotation, "min").matches("0?")) {
          keywords.add(LEAST);
        }
        if (annotation.value("max") != null) {
          keywords.add("max(Length|Items|Properties)");
        }
      }
      default -> {
        // A schema has no keyword for the others, or Liberty never writes it.
      }
    }
    return keywords;
  }

  /** Whether it is among the keywords that the document has for its value. */
  public boolean isAmong(Collection<String> documented) {
    return documented.stream().anyMatch(it -> it.matches(keywords));
  }
}

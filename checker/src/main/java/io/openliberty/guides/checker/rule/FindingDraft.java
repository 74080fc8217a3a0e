package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.Type;

/** A finding that a rule has reported, and may still refine. */
final class FindingDraft {

  private static final String WARNING = " This changes what clients send or receive.";

  final Set<String> topics = new HashSet<>();
  final Set<String> suppressedTopics = new HashSet<>();
  final List<Finding> effects = new ArrayList<>();
  final RuleInfo rule;
  private final Place place;
  private String cause = "";
  private String fix = "";
  private String alternative = "";
  private Level level;
  private String recipe;

  FindingDraft(RuleInfo rule, Place place) {
    this.rule = rule;
    this.place = place;

    level = rule.level();
    recipe = rule.recipe();
  }

  FindingDraft cause(String format, Object... values) {
    cause = format(format, values);
    return this;
  }

  /** It must correct only the document, unless {@link #fixChangesService} follows. */
  FindingDraft fix(String format, Object... values) {
    fix = format(format, values);
    return this;
  }

  /** Offers a second fix, which changes the service instead of the document. */
  FindingDraft orChangeService(String format, Object... values) {
    alternative = format(format, values) + WARNING;
    return this;
  }

  private static String format(String format, Object... values) {
    return values.length == 0
        ? format
        : format.formatted(Stream.of(values).map(FindingDraft::display).toArray());
  }

  /** Java's things appear as they are written, without packages. */
  private static Object display(Object value) {
    if (value instanceof AnnotationTarget declaration) {
      return Code.describe(declaration);
    } else if (value instanceof AnnotationInstance annotation) {
      return Annotations.display(annotation);
    } else if (value instanceof Type type) {
      return JsonTypes.display(type);
    }
    return value instanceof Collection<?> items ? Text.firstFew(items) : value;
  }

  /** Warns that the fix itself changes the service. For mistakes that no document can describe. */
  FindingDraft fixChangesService() {
    fix += WARNING;
    return this;
  }

  /** Warns where that depends on what the checker cannot see, such as a file's other settings. */
  FindingDraft fixMayChangeServiceIf(boolean condition) {
    fix += condition ? " This can change what clients send or receive." : "";
    return this;
  }

  FindingDraft hintIf(boolean condition) {
    level = condition ? Level.HINT : level;
    return this;
  }

  FindingDraft asHint() {
    return hintIf(true);
  }

  FindingDraft asMistake() {
    level = Level.MISTAKE;
    return this;
  }

  /** Links to another recipe than the rule's own. */
  FindingDraft recipe(String section) {
    recipe = section;
    return this;
  }

  /** Lets another rule's finding suppress this one, by naming one of these {@link Topics}. */
  FindingDraft about(String... more) {
    return about(List.of(more));
  }

  FindingDraft about(Collection<String> more) {
    topics.addAll(more);
    return this;
  }

  /** Says that other rules' findings about these {@link Topics} are only effects of this one. */
  FindingDraft suppresses(String... more) {
    return suppresses(List.of(more));
  }

  FindingDraft suppresses(Collection<String> more) {
    suppressedTopics.addAll(more);
    return this;
  }

  /** An entry in {@code accepted-findings.yaml} may also name this place, where it shows. */
  FindingDraft showsAt(Place other) {
    effects.add(toFinding().at(other));
    return this;
  }

  Finding toFinding() {
    return new Finding(rule, level, place, cause, fix, alternative, recipe, List.copyOf(effects));
  }
}

package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;

/** Traces a part of the document back to the file that it came from. Liberty doesn't say. */
public record Origins(RuleContext context) {
  private static final String OPENAPI = "org.eclipse.microprofile.openapi.";

  private record Suspect(Supplier<Place> place, Predicate<String> says) {}

  /** {@code words} are those that whoever wrote the part must have written too. */
  public Place of(String pointer, String... words) {
    List<String> clues = Stream.of(words).filter(it -> !it.isEmpty()).toList();
    List<Suspect> near = new ArrayList<>();
    context
        .staticFile()
        .filter(file -> file.has(pointer))
        .ifPresent(file -> near.add(suspect(file, pointer)));

    declarations(pointer).stream()
        .filter(it -> context.scanning().reads(Code.classOf(it)))
        .forEach(declaration -> near.add(suspect(declaration)));
    if (near.size() == 1 && (clues.isEmpty() || near.get(0).says.test(clues.get(0)))) {
      return near.get(0).place.get();
    }
    List<Suspect> far = new ArrayList<>();
    context.code().files().stream()
        .filter(file -> file.uses(OPENAPI))
        .forEach(file -> far.add(suspect(file.info())));
    context.settings().all().stream()
        .filter(setting -> setting.key().matches("(?i)mp.openapi.*"))
        .forEach(it -> far.add(new Suspect(it::place, it.value()::contains)));
    for (List<Suspect> suspects : List.of(near, far)) {
      for (String clue : clues) {
        List<Place> saying =
            suspects.stream().filter(it -> it.says.test(clue)).map(it -> it.place.get()).toList();
        if (!saying.isEmpty() && (suspects == near || saying.size() == 1)) {
          return Place.oneOf(saying);
        }
      }
    }
    if (!near.isEmpty()) {
      return Place.oneOf(near.stream().map(it -> it.place.get()).toList());
    }
    // Nothing is known to make this part, so these are only the files that could.
    List<Place> able = new ArrayList<>(context.filterAndReader());
    context.staticFile().ifPresent(file -> able.add(Place.of(file.file())));
    return Place.suspects(able);
  }

  private static Suspect suspect(StaticFile file, String pointer) {
    Node part = file.root().at(pointer);
    Predicate<String> hasKey = clue -> part.all().anyMatch(it -> it.key().equals(clue));
    return new Suspect(() -> file.place(pointer), hasKey.or(part::says));
  }

  private Suspect suspect(AnnotationTarget target) {
    Optional<ClassFile> file = context.code().own(Code.classOf(target));
    return new Suspect(
        () -> context.code().place(target),
        clue -> file.filter(it -> it.mentions(clue)).isPresent());
  }

  /** The Java that Liberty makes this part of the document from. */
  private List<AnnotationTarget> declarations(String pointer) {
    Optional<AnnotationTarget> property =
        context.bodies().values().stream()
            .filter(it -> it.property().isPresent() && isWithin(pointer, it.schema().pointer()))
            .max(Comparator.comparingInt(value -> value.schema().pointer().length()))
            .map(BodyValue::origin);
    if (property.isPresent()) {
      return List.of(property.get());
    }
    Set<AnnotationTarget> found = new LinkedHashSet<>();
    for (Operation operation : context.document().operations()) {
      if (isWithin(pointer, operation.node().pointer())
          || pointer.equals(operation.pathItem().pointer())) {
        context.endpoints().serving(operation).forEach(endpoint -> found.add(endpoint.method()));
      }
    }
    for (Node schema : context.document().root().at("/components/schemas").children()) {
      if (isWithin(pointer, schema.pointer())) {
        List<ClassInfo> models =
            context.bodies().models().stream()
                .filter(it -> it.schema().equals(schema))
                .map(Bodies.Model::type)
                .toList();
        found.addAll(models.isEmpty() ? context.bodies().classesOf(schema) : models);
      }
    }
    found.addAll(authors(pointer, "/info", "info.Info"));
    found.addAll(authors(pointer, "/servers", "servers.Server"));
    found.addAll(authors(pointer, "/components/securitySchemes", "security.SecurityScheme"));
    return List.copyOf(found);
  }

  /** The classes that use the annotation or the model for a section of the document. */
  private List<ClassInfo> authors(String pointer, String section, String type) {
    if (!isWithin(pointer, section)) {
      return List.of();
    }
    return context.code().files().stream()
        .filter(
            it -> it.uses(OPENAPI + "annotations." + type) || it.uses(OPENAPI + "models." + type))
        .map(ClassFile::info)
        .toList();
  }

  private static boolean isWithin(String pointer, String outer) {
    return (pointer + "/").startsWith(outer + "/");
  }
}

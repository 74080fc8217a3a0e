package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.War;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.ParameterizedType;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;

/** The project's deployed classes, and the way back to their sources. */
public final class Code {
  private static final Pattern PLATFORM =
      Pattern.compile("(java|javax|jakarta|org\\.eclipse\\.microprofile)\\.");

  private final Map<String, ClassFile> own = new TreeMap<>();
  private final Map<String, JavaSource> sources = new HashMap<>();
  private final Map<ClassInfo, List<Type>> supertypes = new HashMap<>();
  private final Map<String, List<ClassInfo>> implementations = new HashMap<>();
  private final Libraries libraries;
  private @Nullable Code withLibraries;

  /** A class as a subtype sees it, with its type variables filled in. */
  public record Ancestor(ClassInfo info, Map<String, Type> arguments) {
    public Type resolve(Type type) {
      return Code.resolve(type, arguments);
    }
  }

  private Code(Collection<ClassFile> classes, Collection<JavaSource> sources, Libraries libraries) {
    classes.forEach(file -> own.put(file.info().name().toString(), file));
    sources.forEach(source -> this.sources.putIfAbsent(source.className(), source));
    this.libraries = libraries;
  }

  /** The classes of the WAR, and of the JARs that other modules of its build have made. */
  public static Code read(Project project, War war) {
    Map<Path, Project> siblings = war.siblings(project);
    List<JavaSource> sources = new ArrayList<>(JavaSource.readAll(project));
    for (Project module : siblings.values()) {
      JavaSource.readAll(module)
          .forEach(
              it -> sources.add(new JavaSource(project.name(module.path(it.file())), it.code())));
    }
    List<ClassFile> classes = new ArrayList<>();
    for (Path directory :
        Stream.concat(siblings.keySet().stream(), war.classes().stream()).toList()) {
      Path classesOf = siblings.getOrDefault(directory, project).path(project.classes());
      for (Path file : Disk.classFiles(directory)) {
        Path built =
            Disk.isLoose(file) ? file : classesOf.resolve(directory.relativize(file).toString());
        ClassFile.read(file, project.name(built)).ifPresent(classes::add);
      }
    }
    List<Path> others = war.libraries().stream().filter(it -> !siblings.containsKey(it)).toList();
    return new Code(classes, sources, new Libraries(others));
  }

  /** Also takes for its own the libraries' classes that take part in requests. Slow at first. */
  public Code withLibraries() {
    if (withLibraries == null) {
      List<ClassFile> all = new ArrayList<>(libraries.webClasses());
      all.addAll(own.values());
      withLibraries = new Code(all, sources.values(), libraries);
    }
    return withLibraries;
  }

  public Libraries libraries() {
    return libraries;
  }

  public Collection<ClassFile> files() {
    return own.values();
  }

  public List<ClassInfo> classes() {
    return own.values().stream().map(ClassFile::info).toList();
  }

  public Optional<ClassFile> own(String className) {
    return Optional.ofNullable(own.get(className));
  }

  public Optional<ClassFile> own(ClassInfo type) {
    return own(type.name().toString());
  }

  /** The type's class, if it is one of the project's. */
  public Optional<ClassInfo> own(Type type) {
    return own(type.name().toString()).map(ClassFile::info);
  }

  /** Among the project's classes and its libraries'. Those of Java and Liberty are not found. */
  public Optional<ClassInfo> find(String className) {
    boolean platform = PLATFORM.matcher(className).lookingAt();
    return own(className)
        .or(() -> platform ? Optional.empty() : libraries.find(className))
        .map(ClassFile::info);
  }

  public boolean any(Predicate<ClassFile> test) {
    return files().stream().anyMatch(test);
  }

  /** The type's class, then its superclasses, then their interfaces, as far as they are found. */
  public List<Ancestor> hierarchy(Type type) {
    List<Ancestor> hierarchy = new ArrayList<>();
    Deque<Type> waiting = new ArrayDeque<>(List.of(type));
    Set<DotName> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Type next = waiting.removeFirst();
      Optional<ClassInfo> found = find(next.name().toString()).filter(it -> seen.add(it.name()));
      if (found.isPresent()) {
        Ancestor ancestor = new Ancestor(found.get(), arguments(found.get(), next));
        hierarchy.add(ancestor);
        if (ancestor.info.superClassType() != null) {
          waiting.addFirst(ancestor.resolve(ancestor.info.superClassType()));
        }
        ancestor.info.interfaceTypes().forEach(it -> waiting.addLast(ancestor.resolve(it)));
      }
    }
    return hierarchy;
  }

  public List<ClassInfo> hierarchy(ClassInfo type) {
    return hierarchy(ClassType.create(type.name())).stream().map(Ancestor::info).toList();
  }

  private static Map<String, Type> arguments(ClassInfo info, Type type) {
    Map<String, Type> arguments = new HashMap<>();
    List<Type> given = argumentsOf(type);
    for (int index = 0; index < Math.min(given.size(), info.typeParameters().size()); index++) {
      arguments.put(info.typeParameters().get(index).identifier(), given.get(index));
    }
    return arguments;
  }

  /** With {@code Object} for each type variable that has no argument. */
  static Type resolve(Type type, Map<String, Type> arguments) {
    return switch (type.kind()) {
      case TYPE_VARIABLE ->
          arguments.getOrDefault(type.asTypeVariable().identifier(), ClassType.OBJECT_TYPE);
      case WILDCARD_TYPE -> resolve(type.asWildcardType().extendsBound(), arguments);
      case PARAMETERIZED_TYPE -> {
        Stream<Type> resolved = argumentsOf(type).stream().map(it -> resolve(it, arguments));
        yield ParameterizedType.create(type.name(), resolved.toArray(Type[]::new), null);
      }
      default -> type;
    };
  }

  public static List<Type> argumentsOf(Type type) {
    return type.kind() == Type.Kind.PARAMETERIZED_TYPE
        ? type.asParameterizedType().arguments()
        : List.of();
  }

  /** All that the class extends and implements, also what is not found. */
  public List<Type> supertypes(ClassInfo type) {
    return supertypes.computeIfAbsent(type, this::findSupertypes);
  }

  private List<Type> findSupertypes(ClassInfo type) {
    List<Type> found = new ArrayList<>();
    for (Ancestor ancestor : hierarchy(ClassType.create(type.name()))) {
      Optional.ofNullable(ancestor.info.superClassType())
          .map(ancestor::resolve)
          .ifPresent(found::add);
      ancestor.info.interfaceTypes().forEach(it -> found.add(ancestor.resolve(it)));
    }
    return found;
  }

  /** The type arguments that the class gives to one of its supertypes. */
  public List<Type> argumentsFor(ClassInfo type, String supertype) {
    return supertypes(type).stream()
        .filter(it -> Annotations.shortName(it.name()).equals(supertype))
        .findFirst()
        .map(Code::argumentsOf)
        .orElse(List.of());
  }

  /** The name is a full or a short one, as in {@link Annotations}. */
  public boolean isA(ClassInfo type, String name) {
    return supertypes(type).stream().anyMatch(it -> Annotations.shortName(it.name()).equals(name));
  }

  /** The project's concrete classes that extend or implement this type. */
  public List<ClassInfo> implementations(String name) {
    if (implementations.isEmpty()) {
      for (ClassInfo type : classes().stream().filter(Code::isConcrete).toList()) {
        supertypes(type).stream()
            .map(it -> Annotations.shortName(it.name()))
            .distinct()
            .forEach(it -> implementations.computeIfAbsent(it, any -> new ArrayList<>()).add(type));
      }
    }
    return implementations.getOrDefault(name, List.of());
  }

  public boolean isExtended(Type type) {
    return !implementations(type.name().toString()).isEmpty();
  }

  /** On the class, or else on the nearest of its supertypes. */
  public Optional<AnnotationInstance> inherited(ClassInfo type, String name) {
    return hierarchy(type).stream().flatMap(it -> Annotations.find(it, name).stream()).findFirst();
  }

  /** The annotations on the class's package. */
  public List<AnnotationInstance> packageAnnotations(ClassInfo type) {
    String name = type.name().packagePrefix() + ".package-info";
    return own(name).map(it -> it.info().declaredAnnotations()).orElse(List.of());
  }

  public static boolean isConcrete(ClassInfo type) {
    return !type.isInterface() && !Modifier.isAbstract(type.flags());
  }

  public Optional<JavaSource> source(ClassInfo type) {
    return Optional.ofNullable(sources.get(type.name().toString().replaceFirst("\\$.*", "")));
  }

  public static String simpleName(ClassInfo type) {
    return type.name().toString().replaceFirst(".*[.$]", "");
  }

  /** The type of a field, of a getter's result, or of a setter's parameter. */
  static Type typeOf(AnnotationTarget part) {
    if (part instanceof MethodInfo method) {
      return method.parametersCount() == 0 ? method.returnType() : method.parameterType(0);
    }
    return part.asField().type();
  }

  public static ClassInfo classOf(AnnotationTarget target) {
    return switch (target.kind()) {
      case FIELD -> target.asField().declaringClass();
      case METHOD -> target.asMethod().declaringClass();
      case METHOD_PARAMETER -> target.asMethodParameter().method().declaringClass();
      case RECORD_COMPONENT -> target.asRecordComponent().declaringClass();
      case TYPE -> classOf(target.asType().enclosingTarget());
      case CLASS -> target.asClass();
    };
  }

  /** Such as {@code Book.title} or {@code Books.find()}. */
  public static String describe(AnnotationTarget target) {
    return simpleName(classOf(target))
        + switch (target.kind()) {
          case FIELD -> "." + target.asField().name();
          case METHOD -> "." + target.asMethod().name() + "()";
          case METHOD_PARAMETER -> "." + target.asMethodParameter().method().name() + "()";
          case RECORD_COMPONENT -> "." + target.asRecordComponent().name();
          case CLASS, TYPE -> "";
        };
  }

  public Place place(AnnotationTarget target) {
    ClassInfo type = classOf(target);
    Place compiled = own(type).map(file -> Place.of(file.name())).orElse(Place.UNKNOWN);
    return source(type).map(it -> place(it, target)).orElse(compiled).naming(describe(target));
  }

  private static Place place(JavaSource source, AnnotationTarget target) {
    String type = simpleName(classOf(target));
    return switch (target.kind()) {
      case FIELD -> source.field(type, target.asField().name());
      case RECORD_COMPONENT -> source.field(type, target.asRecordComponent().name());
      case METHOD -> place(source, type, target.asMethod());
      case METHOD_PARAMETER -> place(source, type, target.asMethodParameter().method());
      case CLASS, TYPE -> source.type(type);
    };
  }

  private static Place place(JavaSource source, String type, MethodInfo method) {
    List<MethodInfo> overloads =
        method.declaringClass().methodsInDeclarationOrder().stream()
            .filter(other -> other.name().equals(method.name()) && !other.isSynthetic())
            .toList();
    return method.isConstructor()
        ? source.type(type)
        : source.method(type, method.name(), Math.max(0, overloads.indexOf(method)));
  }
}

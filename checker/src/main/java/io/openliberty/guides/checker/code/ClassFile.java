package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.project.Disk;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Indexer;
import org.jboss.jandex.MethodInfo;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** One compiled class: its declarations, read by Jandex, and its methods' bodies, read by ASM. */
public final class ClassFile {
  private final ClassInfo info;
  private final String name;
  private final byte[] bytes;
  private @Nullable Contents contents;

  /** Notes every name and constant that ASM passes on its way to the tree. */
  private static final class Contents extends Remapper {
    final ClassNode tree = new ClassNode();
    final Set<String> types = new HashSet<>();
    final Map<String, Set<String>> ownersByMember = new HashMap<>();
    final Set<String> texts = new HashSet<>();

    Contents() {
      super(Opcodes.ASM9);
    }

    @Override
    public String map(String type) {
      boolean platform = type.startsWith("javax/") || type.startsWith("jakarta/");
      types.add(type.substring(platform ? type.indexOf('/') + 1 : 0).replace('/', '.'));
      return type;
    }

    @Override
    public String mapMethodName(String owner, String member, String descriptor) {
      return mapFieldName(owner, member, descriptor);
    }

    @Override
    public String mapFieldName(String owner, String member, String descriptor) {
      ownersByMember
          .computeIfAbsent(member, any -> new HashSet<>())
          .add(owner.substring(owner.lastIndexOf('/') + 1));
      return member;
    }

    @Override
    public String mapAnnotationAttributeName(String descriptor, String element) {
      return mapFieldName(descriptor, element, "");
    }

    @Override
    public Object mapValue(Object value) {
      if (value instanceof String text) {
        texts.add(text);
      }
      return super.mapValue(value);
    }
  }

  private ClassFile(ClassInfo info, String name, byte[] bytes) {
    this.info = info;
    this.name = name;
    this.bytes = bytes;
  }

  /** Empty if the file is no class, as while the compiler is still writing it. */
  static Optional<ClassFile> read(Path file, String name) {
    byte[] bytes = Disk.bytes(file);
    try {
      Indexer indexer = new Indexer();
      indexer.index(new ByteArrayInputStream(bytes));
      return indexer.complete().getKnownClasses().stream()
          .findFirst()
          .map(info -> new ClassFile(info, name, bytes));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private Contents contents() {
    if (contents == null) {
      Contents read = new Contents();
      try {
        new ClassReader(bytes).accept(new ClassRemapper(read.tree, read), ClassReader.SKIP_FRAMES);
      } catch (IllegalArgumentException e) {
        throw new CannotCheck(name + " cannot be read: " + e.getMessage());
      }
      contents = read;
    }
    return contents;
  }

  public ClassInfo info() {
    return info;
  }

  /** Where it lies, as findings name it. */
  public String name() {
    return name;
  }

  public boolean isJava() {
    return String.valueOf(contents().tree.sourceFile).endsWith(".java");
  }

  Optional<MethodNode> body(String method, String descriptor) {
    return contents().tree.methods.stream()
        .filter(it -> it.name.equals(method) && it.desc.equals(descriptor))
        .findFirst();
  }

  boolean onlyThrows(MethodInfo method) {
    return body(method.name(), method.descriptor())
        .filter(it -> it.instructions.size() > 0)
        .filter(it -> Stream.of(it.instructions.toArray()).noneMatch(ClassFile::returns))
        .isPresent();
  }

  private static boolean returns(AbstractInsnNode step) {
    return step.getOpcode() >= Opcodes.IRETURN && step.getOpcode() <= Opcodes.RETURN;
  }

  /** Whether it uses a type whose name starts so, after any {@code javax.} or {@code jakarta.}. */
  public boolean uses(String prefix) {
    return contents().types.stream().anyMatch(type -> type.startsWith(prefix));
  }

  /** As a type, or by its name in a string. */
  public boolean uses(ClassInfo other) {
    return contents().types.contains(other.name().toString())
        || texts().contains(other.name().toString());
  }

  /**
   * Whether it uses a method or field. The patterns are for its class's simple name and its own.
   */
  public boolean calls(String owner, String member) {
    Pattern name = Pattern.compile(member);
    return contents().ownersByMember.entrySet().stream()
        .filter(it -> name.matcher(it.getKey()).matches())
        .flatMap(it -> it.getValue().stream())
        .anyMatch(it -> it.matches(owner));
  }

  /** Its strings, those of its annotations too. */
  public Set<String> texts() {
    return contents().texts;
  }

  /** Whether its author wrote this, as a string or as a member's name. */
  public boolean mentions(String text) {
    return texts().contains(text) || contents().ownersByMember.containsKey(text);
  }
}

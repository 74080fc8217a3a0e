package io.openliberty.guides.checker.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Indexer;

/**
 * One compiled class.
 *
 * @param content its bytes, one character each
 */
public record ClassFile(ClassInfo info, String content) {
  /** Empty if the bytes are no class, as while the compiler is still writing them. */
  public static Optional<ClassFile> parse(byte[] bytes) {
    try {
      Indexer indexer = new Indexer();
      indexer.index(new ByteArrayInputStream(bytes));
      return indexer.complete().getKnownClasses().stream()
          .findFirst()
          .map(info -> new ClassFile(info, new String(bytes, ISO_8859_1)));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether the class has exactly this string, or uses a class or member of this name. An index
   * leaves out the bodies of methods, but all that they name is in the constant pool.
   */
  public boolean mentions(String text) {
    String encoded = new String(text.getBytes(UTF_8), ISO_8859_1);
    return content.contains(
        "\1" + (char) (encoded.length() >> 8) + (char) (encoded.length() & 0xff) + encoded);
  }

  public boolean mentions(ClassInfo other) {
    return mentions(other.name().toString('/')) || mentions(other.name().toString());
  }

  /** Whether any of its constants contains this ASCII text. */
  public boolean contains(String text) {
    return content.contains(text);
  }
}
